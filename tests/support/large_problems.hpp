#pragma once

#include <cstdint>

#include "stowage/model/problem.hpp"
#include "stowage/model/random.hpp"

namespace stowage::testing {

struct Shape {
  int units = 0;
  int dimensions = 1;
  int warehouses = 1;
  std::int64_t largest = 100;  ///< Size.
  std::int64_t quantity = 1;   ///< The most pieces of a unit.
  bool correlated = false;     ///< Whether value is size plus a constant.
  bool rules = false;          ///< Whether there are groups, conditions and `must` units.
};

/// A problem too large for the oracle, with room for about half of its cargo.
Problem shaped_problem(const Shape& shape, Random& random);

}  // namespace stowage::testing
