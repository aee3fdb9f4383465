#pragma once

#include <optional>

#include "stowage/model/placement.hpp"
#include "stowage/model/problem.hpp"

/// The rules of a problem restated on its decimals, sharing no scaling or search with the product.
namespace stowage::testing {

/// The value of `placement`, or nothing if it breaks a rule.
std::optional<Decimal> oracle_value(const Problem& problem, const Placement& placement);

/// The best value of all placements, or nothing if there is none. For small problems.
std::optional<Decimal> oracle_optimum(const Problem& problem);

}  // namespace stowage::testing
