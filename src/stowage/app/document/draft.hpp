#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "stowage/io/cells/unit_fields.hpp"
#include "stowage/model/problem.hpp"

namespace stowage::app {

/// A place where the user types part of a problem.
struct Cell {
  /// From `first_of_unit` on, these are the rows of `io::unit_fields`. Only those that the page
  /// treats specially need a name here.
  enum class Field : std::uint8_t {
    // Of the whole problem.
    title,
    currency,
    horizon,
    dimension,
    measure,
    // Of a warehouse.
    warehouse,
    capacity,
    conditions,
    count,
    cost,
    // Of a unit.
    first_of_unit,
    name = first_of_unit + io::unit_field_index("name"),
    value = first_of_unit + io::unit_field_index("value"),
    size = first_of_unit + io::unit_field_index("size"),
    quantity = first_of_unit + io::unit_field_index("quantity"),
    needs = first_of_unit + io::unit_field_index("needs"),
    rule = first_of_unit + io::unit_field_index("rule"),
    turnover = first_of_unit + io::unit_field_index("turnover"),
    shelf_life = first_of_unit + io::unit_field_index("shelf_life"),
    tags = first_of_unit + io::unit_field_index("tags"),
    only = first_of_unit + io::unit_field_index("only"),
    extra = first_of_unit + io::unit_field_index("extras")
  };

  int index = -1;  ///< The unit or the warehouse.
  Field field = Field::title;
  int column = 0;  ///< The dimension, or the extra column.

  bool of_unit() const { return field >= Field::first_of_unit; }
  bool of_warehouse() const { return field >= Field::warehouse && !of_unit(); }
  bool of_dimension() const;

  auto operator<=>(const Cell&) const = default;
};

/// The row of `io::unit_fields` for a field of a unit, and the other way round.
const io::UnitField& unit_field_of(Cell::Field field);
Cell::Field cell_field_of(const io::UnitField& field);

/// The name under which a field is stored, and the field of such a name.
std::string_view key_of(Cell::Field field);
std::optional<Cell::Field> field_with_key(std::string_view key);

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

/// How many columns a field takes: one, or one for each dimension or extra column.
int column_count(const Problem& problem, Cell::Field field);

/// The heading of the cell's column, for a unit or a warehouse.
std::string column_title(const Problem& problem, Cell cell);

/// Whether `problem` has such a cell.
bool has_cell(const Problem& problem, Cell cell);

/// What the cell shows for editing: the invalid entry, or else its content.
std::string cell_text(const Draft& draft, Cell cell);

/// Puts typed text into a cell, or keeps it as an invalid entry. True if a number had to be
/// rounded.
bool type_into(Draft& draft, Cell cell, const std::string& text);
/// The same for many cells at once.
bool type_into(Draft& draft, const std::vector<std::pair<Cell, std::string>>& entries);

}  // namespace stowage::app
