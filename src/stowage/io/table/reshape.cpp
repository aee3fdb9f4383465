#include "stowage/io/table/reshape.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/table/outline.hpp"

namespace stowage::io {
namespace {

/// What one merged run puts on each of its rows.
struct Filling {
  int last_line = 0;
  std::string text{};
  Cell::Kind kind = Cell::Kind::text;
};

Filling filling_of(const Grid& grid, int row, const MergedRun& run, Merged numbers) {
  const Cell cell = grid.at(row, run.column);
  Filling filling{run.last_line, std::string(cell.text), cell.kind};
  const auto numeral =
      cell.is_number() && numbers == Merged::shared ? split_numeral(cell.text) : std::nullopt;
  if (!numeral) return filling;
  int rows = 0;
  while (row + rows < grid.rows() && grid.line(row + rows) <= run.last_line) ++rows;
  const Typed<Decimal> share =
      scaled({numeral->read('.').number}, Decimal(1), Decimal(std::max(rows, 1)));
  filling.text = share.value.text() + " " + std::string(numeral->label);
  return filling;
}

}  // namespace

Grid transposed(const Grid& grid) {
  Grid turned;
  for (int column = 0; column < grid.columns(); ++column) {
    turned.start_row(column + 1);
    for (int row = 0; row < grid.rows(); ++row) {
      Cell cell = grid.at(row, column);
      cell.column = row;
      turned.add(cell);
    }
  }
  return turned;
}

Grid filled_down(const Grid& grid, std::vector<MergedRun>& runs, Merged numbers) {
  std::map<std::pair<int, int>, MergedRun> by_start;
  for (const MergedRun& run : runs) by_start.emplace(std::pair(run.first_line, run.column), run);
  runs.clear();
  Grid filled;
  std::vector<Filling> fillings(grid.columns());
  for (int row = 0; row < grid.rows(); ++row) {
    const int line = grid.line(row);
    filled.start_row(line);
    for (int column = 0; column < grid.columns(); ++column) {
      Cell cell = grid.at(row, column);
      Filling& filling = fillings[column];
      const auto run = cell.text.empty() ? by_start.end() : by_start.find({line, column});
      if (run != by_start.end() && line > filling.last_line) {
        filling = filling_of(grid, row, run->second, numbers);
        const bool has_rows = row + 1 < grid.rows() && grid.line(row + 1) <= filling.last_line;
        if (has_rows && is_numeric(cell.text)) runs.push_back(run->second);
      }
      filled.add(line <= filling.last_line ? Cell{filling.text, filling.kind, column} : cell);
    }
    filled.add({.column = Grid::most_columns - 1});
  }
  return filled;
}

bool has_padding(const Grid& grid) {
  std::set<int> widths;
  std::set<std::size_t> counts;
  for (int row = 0; row < std::min(grid.rows(), 200); ++row) {
    const std::vector<Cell> cells = grid.cells(row);
    if (cells.size() < 2) continue;
    if (cells.back().column + 1 < grid.width(row) && widths.size() < 2 &&
        widths.contains(grid.width(row)))
      return false;
    widths.insert(grid.width(row));
    counts.insert(cells.size());
  }
  return widths.size() > 1 && counts.size() == 1;
}

Grid without_padding(const Grid& grid) {
  Grid packed;
  for (int row = 0; row < grid.rows(); ++row) {
    packed.start_row(grid.line(row));
    int column = 0;
    for (const Cell cell : grid.cells(row)) packed.add({cell.text, cell.kind, column++});
  }
  return packed;
}

}  // namespace stowage::io
