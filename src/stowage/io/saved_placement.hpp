#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "stowage/model/placement.hpp"

namespace stowage::io {

/// A starting point for a solver. It may not fit.
struct SavedPlacement {
  Placement placement{};
  std::vector<std::string> notices{};  ///< On units that the problem no longer has.
};

/// Reads a result's JSON or an exported placement table, and finds its units in `problem` by name.
/// Throws InputError.
SavedPlacement read_placement(std::string_view bytes, const Problem& problem);

}  // namespace stowage::io
