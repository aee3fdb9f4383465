#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <string>

#include "stowage/model/problem.hpp"

namespace stowage::app {

/// A place where the user types part of a problem.
struct Cell {
  enum class Field : std::uint8_t {
    // Of the whole problem.
    title,
    horizon,
    dimension,
    measure,
    // Of a warehouse.
    warehouse,
    capacity,
    conditions,
    // Of a unit.
    name,
    size,
    value,
    quantity,
    group,
    needs,
    rule,
    turnover,
    shelf_life,
    extra
  };

  int index = -1;  ///< The unit or the warehouse.
  Field field = Field::title;
  int column = 0;  ///< The dimension, or the extra column.

  bool of_unit() const { return field >= Field::name; }
  bool of_warehouse() const { return field >= Field::warehouse && !of_unit(); }
  bool of_dimension() const;

  auto operator<=>(const Cell&) const = default;
};

/// Text that could not go into its cell. It stays on show, with the cause, until it is mended.
struct InvalidEntry {
  std::string text{};
  std::string cause{};

  bool operator==(const InvalidEntry&) const = default;
};

/// A problem being typed. Under an invalid entry, `problem` keeps what the cell held before.
struct Draft {
  Problem problem{};
  std::map<Cell, InvalidEntry> invalid_entries{};

  bool operator==(const Draft&) const = default;
};

/// Whether `problem` has such a cell.
bool has_cell(const Problem& problem, Cell cell);

/// What the cell shows for editing: the invalid entry, or else its content.
std::string cell_text(const Draft& draft, Cell cell);

/// Puts typed text into a cell, or keeps it as an invalid entry. True if a number had to be
/// rounded.
bool type_into(Draft& draft, Cell cell, const std::string& text);

}  // namespace stowage::app
