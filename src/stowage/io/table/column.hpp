#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "stowage/io/table/heading.hpp"
#include "stowage/io/table/role.hpp"

namespace stowage::io {

/// What the table's own totals show under a column.
enum class Summed : std::uint8_t {
  no,
  plainly,      ///< The sum of its cells.
  by_quantity,  ///< The sum of each cell times its quantity.
  either_way,
  wrongly
};

/// How one column of a table is read.
struct Column {
  int index = 0;
  std::string heading{};  ///< As written; empty if there is none.
  Role role = Role::extra;
  bool holds_numbers = false;
  std::string dimension{};     ///< Its name, for a weight or a further dimension.
  std::string bare_measure{};  ///< What a number without a measure is in.
  std::string measure{};       ///< What all its numbers are restated in.
  char decimal_mark = '.';     ///< Settles numbers such as "1,200".
  Heading meaning{};           ///< What its heading and the table's arithmetic suggest.
  Basis basis = Basis::unstated;
  std::string per{};        ///< For a rate: "kg", "100 kg" or "100".
  int field = -1;           ///< In `unit_fields`, for `Role::field`.
  int measure_column = -1;  ///< The one that gives its measure or currency, row by row.
  int rate_column = -1;     ///< The one that gives `per`, row by row.
  bool is_also_value = false;
  bool is_chosen = false;  ///< Whether the user gave its role.
  bool is_basis_given = false;
  Summed summed = Summed::no;

  bool is_size() const { return role == Role::weight || role == Role::dimension; }
  /// Whether it may be of a piece, a line or a pack.
  bool has_basis() const { return is_size() || role == Role::value; }
  bool is_read_as_number() const {
    return has_basis() || role == Role::quantity || role == Role::turnover ||
           role == Role::shelf_life || role == Role::pack_size || role == Role::packs ||
           (role == Role::field && holds_numbers);
  }
  /// Whether its cells are exported as they are. A "Category" is, even where it gives tags.
  bool is_kept() const {
    return role == Role::extra || role == Role::pack_size || role == Role::packs ||
           (role == Role::tags && meaning.role != Role::tags);
  }

  /// Its heading, or "Column 3".
  std::string title() const {
    return heading.empty() ? "Column " + std::to_string(index + 1) : heading;
  }
};

/// The first of `columns` that has `role`; null if none has.
inline const Column* find_column(const std::vector<Column>& columns, Role role) {
  for (const Column& column : columns) {
    if (column.role == role) return &column;
  }
  return nullptr;
}

/// What `--column` calls `column`: its heading, or "#3" if that is not plain or not its alone.
std::string reference_to(const Column& column, const std::vector<Column>& columns);

/// The text of the `column` option that gives `column` a role: "weight/line=Gross".
std::string choice_text(Role role, std::string_view per, const Column& column,
                        const std::vector<Column>& columns);

}  // namespace stowage::io
