#pragma once

#include <string>
#include <vector>

#include "stowage/io/table/role.hpp"

namespace stowage::io {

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

  bool is_size() const { return role == Role::weight || role == Role::dimension; }
  bool is_read_as_number() const {
    return is_size() || role == Role::value || role == Role::quantity || role == Role::turnover ||
           role == Role::shelf_life;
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

}  // namespace stowage::io
