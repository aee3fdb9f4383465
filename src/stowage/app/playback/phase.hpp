#pragma once

#include <cstdint>

namespace stowage::app {

/// The steps of one generation, in the order in which they are told.
enum class Phase : std::uint8_t {
  evaluation,
  elites,
  selection,
  crossover,
  mutation,
  repair,
  guard,
  replacement
};

inline constexpr int phase_count = static_cast<int>(Phase::replacement) + 1;

}  // namespace stowage::app
