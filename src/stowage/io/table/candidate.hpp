#pragma once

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
};

/// Every column that has a heading or a cell under the headings.
std::vector<Candidate> find_candidates(const Grid& grid, const Outline& outline);

}  // namespace stowage::io
