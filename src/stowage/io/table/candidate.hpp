#pragma once

#include <array>
#include <vector>

#include "stowage/io/table/column.hpp"
#include "stowage/io/table/heading.hpp"
#include "stowage/io/table/outline.hpp"

namespace stowage::io {

/// A column, with what its heading and its first cells suggest.
struct Candidate {
  Column column{};
  Heading meaning{};
  bool blank = true;
  bool holds_masses = false;  ///< Nothing but "kg", "t" and the like.
  bool settled = false;       ///< Whether it has been given its role.
  /// The role that most of its cells point to by being measures: weight for a column of "kg".
  Role measures = Role::extra;
  /// The role that the measures beside its numbers point to: value for "$5".
  Role labels = Role::extra;
  /// Its first rows, with a decimal point and with a decimal comma; zeros for no number.
  std::vector<std::array<double, 2>> numbers{};
  int support = 0;          ///< What the table's arithmetic adds to its merit.
  bool is_derived = false;  ///< Whether it is the product of two other columns.
  bool is_patchy = false;   ///< Whether most rows have no number in it.

  bool holds_whole_numbers() const;
};

/// Every column that has a heading or a cell under the headings.
std::vector<Candidate> find_candidates(const Grid& grid, const Outline& outline);

/// Looks for columns that are the product of two others, as an amount is of a price and a quantity,
/// and notes what that shows about all three.
void weigh_arithmetic(std::vector<Candidate>& candidates);

/// How well `candidate` fits the role of its meaning. Only the order of two merits has a meaning.
int merit_of(const Candidate& candidate);

/// Whether it says what each row's price is for: "Price unit" over 1 and 100, or "Per" over "kg".
bool gives_rates(const Candidate& candidate);

/// Ties the sizes and the value to the columns that give their measure, currency or rate.
void link_columns(std::vector<Candidate>& candidates);

}  // namespace stowage::io
