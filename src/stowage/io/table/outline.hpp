#pragma once

#include <optional>

#include "stowage/io/cells/grid.hpp"

namespace stowage::io {

inline constexpr int rows_searched_for_headings = 60;

/// Where the parts of a table are, as rows of its grid.
struct Outline {
  std::optional<int> heading_row{};
  std::optional<int> measure_row{};  ///< "kg" and "€" in a row of their own, under the headings.
  int first_row = 0;                 ///< The first that may be cargo.
};

/// Finds the headings under any title, or takes them from `header_line`, where 0 means none.
Outline find_outline(const Grid& grid, std::optional<int> header_line = {});

/// How many different roles the cells of `row` would name as headings.
int count_known_headings(const Grid& grid, int row);

int count_numbers(const Grid& grid, int row);

}  // namespace stowage::io
