#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "stowage/app/document/document.hpp"

namespace stowage::app {

/// Some pieces of a unit that came in or went out.
struct Movement {
  std::string name{};
  std::int64_t pieces = 0;
};

/// How one answer differs from another.
struct Difference {
  std::vector<Movement> came_in{};
  std::vector<Movement> went_out{};
  Decimal gain{};                 ///< Negative for a cost.
  std::vector<Movement> moved{};  ///< Stored in both, but in another warehouse.
};

/// The problems may differ; their units are matched by name.
Difference difference(const Answer& before, const Answer& after);

/// "Salmon, 3 × Sand and 12 more", or "nothing".
std::string list_movements(const std::vector<Movement>& movements, std::size_t most = 8);

/// "In: Tea. Out: Rice and Salt. Moved: 3 × Sand."
std::string movements_text(const Difference& change, std::size_t most);

/// "+120", "−£35.50" or "0", in the problem's currency.
std::string signed_text(const Problem& problem, Decimal change);

}  // namespace stowage::app
