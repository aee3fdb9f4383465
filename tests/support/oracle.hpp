#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "stowage/model/placement.hpp"
#include "stowage/model/problem.hpp"

/// The rules of a problem restated on its decimals, sharing no scaling or search with the product.
namespace stowage::testing {

/// The value of `placement`, or nothing if it breaks a rule.
std::optional<Decimal> oracle_value(const Problem& problem, const Placement& placement);

/// The best value of all placements, or nothing if there is none. For small problems.
std::optional<Decimal> oracle_optimum(const Problem& problem);

/// Calls `visit` with every placement that keeps all rules, and its value.
void for_each_placement(const Problem& problem,
                        const std::function<void(const Placement&, Decimal)>& visit);

/// The best value for each possible count of pieces by unit, from the highest down.
std::vector<Decimal> oracle_ranking(const Problem& problem);

}  // namespace stowage::testing
