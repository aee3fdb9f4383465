#pragma once

#include <cstdint>
#include <optional>

#include "stowage/model/result.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::genetic {

/// How far a run has come, as its stops see it. Islands are compared only when they exchange
/// migrants, so all but the first two members may be some generations old.
struct Milestone {
  std::int64_t generation = 0;
  double seconds = 0;
  std::int64_t evaluations = 0;
  std::int64_t compared = 0;   ///< The generation of which the members below speak.
  std::int64_t last_gain = 0;  ///< The generation that brought the best value.
  std::optional<Decimal> value{};
  bool proved = false;
};

/// The stop that applies `now`, with every limit counted from `origin`.
Stop stop_at(const Milestone& now, const Settings& settings, const Milestone& origin = {});

/// How near the nearest limit is, from 0 to 1.
double progress_at(const Milestone& now, const Settings& settings);

}  // namespace stowage::genetic
