#include "stowage/io/table/outline.hpp"

#include <algorithm>
#include <bitset>

#include "stowage/io/table/heading.hpp"
#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/numeral.hpp"
#include "stowage/io/text/wording.hpp"

namespace stowage::io {
namespace {

int rows_searched(const Grid& grid) { return std::min(grid.rows(), rows_searched_for_headings); }

bool holds_only_measures(const Grid& grid, int row) {
  const std::vector<Cell> cells = grid.cells(row);
  return std::all_of(cells.begin(), cells.end(), [](Cell cell) {
    const std::size_t brackets = cell.text.size() > 2 && cell.text.find_first_of("([") == 0 ? 1 : 0;
    return find_measure(cell.text.substr(brackets, cell.text.size() - 2 * brackets)) != nullptr;
  });
}

std::optional<int> row_of_known_headings(const Grid& grid) {
  std::optional<int> best;
  int most = 1;
  for (int row = 0; row < rows_searched(grid); ++row) {
    const int known = count_known_headings(grid, row);
    if (known <= most || known <= count_numbers(grid, row)) continue;
    if (best && holds_only_measures(grid, row)) continue;
    best = row;
    most = known;
  }
  return best;
}

/// Without known headings, the table starts at the first row with two numbers. The row before is
/// its headings if it has words over those numbers.
Outline outline_by_numbers(const Grid& grid) {
  int first = 0;
  while (first < rows_searched(grid) && count_numbers(grid, first) < 2) ++first;
  if (first == rows_searched(grid)) {
    return count_numbers(grid, 0) == 0 ? Outline{.heading_row = 0} : Outline{};
  }
  for (int row = first - 1; row >= 0; --row) {
    if (grid.cells(row).size() < 2) return {.first_row = row + 1};
    if (count_numbers(grid, row) == 0) return {.heading_row = row};
  }
  return {};
}

Outline outline_at(const Grid& grid, int header_line) {
  if (header_line == 0) return {};
  for (int row = 0; row < grid.rows(); ++row) {
    if (grid.line(row) == header_line) return {.heading_row = row};
  }
  refuse_line(header_line, "there are no headings on this line");
}

}  // namespace

Outline find_outline(const Grid& grid, std::optional<int> header_line) {
  if (grid.rows() == 0) return {};
  Outline outline = header_line ? outline_at(grid, *header_line)
                                : Outline{.heading_row = row_of_known_headings(grid)};
  if (!header_line && !outline.heading_row) outline = outline_by_numbers(grid);
  if (!outline.heading_row) return outline;
  outline.first_row = *outline.heading_row + 1;
  if (outline.first_row < grid.rows() && holds_only_measures(grid, outline.first_row)) {
    outline.measure_row = outline.first_row++;
  }
  return outline;
}

int count_known_headings(const Grid& grid, int row) {
  std::bitset<role_names.size()> roles;
  for (const Cell cell : grid.cells(row)) {
    if (is_numeric(cell.text)) continue;
    const Heading heading = read_heading(cell.text);
    if (heading.role != Role::extra) roles.set(static_cast<std::size_t>(heading.role));
  }
  return static_cast<int>(roles.count());
}

int count_numbers(const Grid& grid, int row) {
  const std::vector<Cell> cells = grid.cells(row);
  return static_cast<int>(
      std::count_if(cells.begin(), cells.end(), [](Cell cell) { return is_numeric(cell.text); }));
}

}  // namespace stowage::io
