#pragma once

#include <cstdint>
#include <vector>

#include "stowage/app/document/document.hpp"

namespace stowage::app {

/// A block of cargo in the picture of a warehouse.
struct Block {
  static constexpr int many = -1;

  int unit = many;         ///< `many` for the small units that are drawn as one.
  std::int64_t count = 0;  ///< Of pieces; for `many`, of units.
  double size = 0;         ///< In the plan's dimension.
  double value = 0;
  float richness = 0;  ///< Its rank in value for its size, from 0 to 1.
};

/// An answer as blocks to draw. Each list has the largest first, and is short enough to draw.
struct FloorPlan {
  int dimension = 0;                         ///< The fullest, by which blocks are sized.
  std::vector<std::vector<Block>> stored{};  ///< By warehouse.
  std::vector<Block> left_out{};
  std::int64_t units_left_out = 0;
};

FloorPlan make_floor_plan(const Answer& answer);

}  // namespace stowage::app
