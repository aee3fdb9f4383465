#include "stowage/io/cells/grid.hpp"

#include <algorithm>

#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/decimal.hpp"
#include "stowage/model/limits.hpp"

namespace stowage::io {
namespace {

/// The most units, with room for titles and totals.
constexpr int most_rows = limits::units + 1'000;
constexpr std::size_t most_cells = std::size_t{limits::units} * (limits::dimensions + 16);

}  // namespace

void Grid::start_row(int line) {
  line_ = line;
  row_is_blank_ = true;
}

void Grid::add(Cell cell) {
  if (cell.kind != Cell::Kind::literal) cell.text = trim(cell.text);
  if (!cell.text.empty()) {
    check_room(cell);
    if (row_is_blank_)
      rows_.push_back({.line = line_, .first = static_cast<std::uint32_t>(entries_.size())});
    row_is_blank_ = false;
    entries_.push_back({static_cast<std::uint32_t>(texts_.size()),
                        static_cast<std::uint16_t>(cell.column), cell.kind});
    texts_ += cell.text;
    rows_.back().end = entries_.size();
    columns_ = std::max(columns_, cell.column + 1);
  }
  if (!row_is_blank_) rows_.back().width = cell.column + 1;
}

Cell Grid::at(int row, int column) const {
  const auto end = entries_.begin() + rows_[row].end;
  const auto found =
      std::partition_point(entries_.begin() + rows_[row].first, end,
                           [&](const Entry& entry) { return entry.column < column; });
  if (found == end || found->column != column) return {.column = column};
  return cell(found - entries_.begin());
}

std::vector<Cell> Grid::cells(int row) const {
  std::vector<Cell> found;
  for (auto entry = rows_[row].first; entry < rows_[row].end; ++entry) found.push_back(cell(entry));
  return found;
}

Grid Grid::with_cell(int row, Cell cell) const {
  Grid copy;
  for (int index = 0; index < rows(); ++index) {
    copy.start_row(line(index));
    for (int column = 0; column < columns_; ++column) {
      const Cell own = index == row && column == cell.column ? cell : at(index, column);
      if (!own.text.empty()) copy.add(own);
    }
    copy.add({.column = std::max(width(index) - 1, index == row ? cell.column : 0)});
  }
  return copy;
}

Cell Grid::cell(std::size_t entry) const {
  const std::size_t start = entries_[entry].start;
  const std::size_t end = entry + 1 < entries_.size() ? entries_[entry + 1].start : texts_.size();
  return {std::string_view(texts_).substr(start, end - start), entries_[entry].kind,
          entries_[entry].column};
}

void Grid::check_room(const Cell& cell) const {
  const auto refuse = [&](const std::string& limit) {
    refuse_line(line_, "the table is larger than the limit of " + limit);
  };
  if (row_is_blank_ && rows() == most_rows) refuse(counted(limits::units, "unit"));
  if (cell.column >= most_columns) refuse(counted(most_columns, "column"));
  const std::size_t area = (rows_.size() + 1) * std::max(columns_, cell.column + 1);
  if (area > most_cells) refuse(counted(most_cells, "cell"));
  if (texts_.size() + cell.text.size() > limits::file_bytes) refuse(megabytes(limits::file_bytes));
}

std::string column_letters(int column) {
  constexpr int letters = 26;
  return (column < letters ? "" : column_letters(column / letters - 1)) +
         static_cast<char>('A' + column % letters);
}

}  // namespace stowage::io
