#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace stowage::io {

/// One cell of a table.
struct Cell {
  enum class Kind : std::uint8_t {
    text,     ///< As somebody wrote it, so it may still be a number in their locale.
    literal,  ///< Marked as text, to be kept exactly.
    number,   ///< A workbook's number, whose point is always decimal.
    date,
    uncalculated,  ///< A formula whose result the workbook does not hold.
    formatted      ///< A `number`, a space, and the currency, rate or % that its format shows.
  };

  std::string_view text{};  ///< Empty for a blank cell.
  Kind kind = Kind::text;
  int column = 0;

  bool is_number() const { return kind == Kind::number || kind == Kind::formatted; }
  /// What an export keeps of it.
  std::string_view stored_text() const {
    return kind == Kind::formatted ? text.substr(0, text.find(' ')) : text;
  }
};

/// The cells of a table, before any is given a meaning. Blank cells and blank rows take no room.
/// Adding beyond the limits throws InputError.
class Grid {
 public:
  static constexpr int most_columns = 256;

  /// Starts the row that messages call `line`.
  void start_row(int line);
  /// Adds a cell to that row, to the right of those before. Text is trimmed unless it is literal.
  void add(Cell cell);

  int rows() const { return static_cast<int>(rows_.size()); }
  int columns() const { return columns_; }
  int line(int row) const { return rows_[row].line; }
  /// How many cells the row was given, the blank ones included.
  int width(int row) const { return rows_[row].width; }

  /// The cell's text lasts until the grid is changed or moved.
  Cell at(int row, int column) const;
  /// The cells of `row` that are not blank.
  std::vector<Cell> cells(int row) const;

  /// A copy in which `row` has `cell` in that cell's column.
  Grid with_cell(int row, Cell cell) const;

 private:
  struct Entry {
    std::uint32_t start;  ///< In `texts_`. It ends where the next starts.
    std::uint16_t column;
    Cell::Kind kind;
  };
  struct Row {
    int line = 0;
    int width = 0;
    std::uint32_t first = 0;
    std::uint32_t end = 0;
  };

  Cell cell(std::size_t entry) const;
  void check_room(const Cell& cell) const;

  std::string texts_;
  std::vector<Entry> entries_;
  std::vector<Row> rows_;
  int columns_ = 0;
  int line_ = 0;
  bool row_is_blank_ = true;
};

/// "A" for column 0, "AA" for column 26.
std::string column_letters(int column);

}  // namespace stowage::io
