#pragma once

#include <cstdint>

#include "stowage/model/problem.hpp"

namespace stowage {

/// How a unit's value follows its weight. The closer it does, the harder the choice.
enum class Correlation : std::uint8_t {
  none,    ///< Value and weight are drawn apart.
  weak,    ///< Value follows weight, give or take a tenth of its range.
  strong,  ///< Value rises in a straight line with weight.
};

/// What a random problem is drawn from.
struct Recipe {
  int count = 100;
  Decimal lightest{1};
  Decimal heaviest{100};
  Decimal least_value{10};
  Decimal most_value{1000};
  Correlation correlation = Correlation::none;
  int capacity_percent = 40;  ///< Of the total weight.
  std::int64_t seed = 1;
};

/// A 0-1 problem for one warehouse. Numbers have as many decimal places as the ends of their range.
/// Throws InputError for a recipe that makes no problem.
Problem generate_problem(const Recipe& recipe);

}  // namespace stowage
