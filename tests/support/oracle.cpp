#include "support/oracle.hpp"

#include <algorithm>
#include <map>

namespace stowage::testing {
namespace {

bool warehouses_hold(const Problem& problem, const Placement& placement) {
  for (int index = 0; index < std::ssize(problem.warehouses); ++index) {
    const auto& capacity = problem.warehouses[index].capacity;
    for (std::size_t dimension = 0; dimension < capacity.size(); ++dimension) {
      Decimal load;
      for (const Stored& stored : placement) {
        if (stored.warehouse != index) continue;
        load += problem.units[stored.unit].size[dimension] * stored.quantity;
      }
      if (load > capacity[dimension]) return false;
    }
  }
  return true;
}

bool counts_hold(const Problem& problem, const std::vector<std::int64_t>& pieces) {
  std::map<std::string, std::int64_t> in_group;
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const Unit& unit = problem.units[index];
    if (pieces[index] > (unit.rule == Rule::never ? 0 : unit.quantity)) return false;
    if (unit.rule == Rule::must && pieces[index] != unit.quantity) return false;
    if (!unit.group.empty()) in_group[unit.group] += pieces[index];
  }
  return std::all_of(in_group.begin(), in_group.end(), [&](const auto& group) {
    const auto rule = problem.groups.find(group.first);
    const bool may_skip = rule != problem.groups.end() && rule->second == GroupRule::at_most_one;
    return group.second == 1 || (group.second == 0 && may_skip);
  });
}

/// Tries every count of pieces for each pair of unit and warehouse from `pair` on.
void try_all(const Problem& problem, int pair, std::int64_t taken, Placement& placement,
             std::optional<Decimal>& best) {
  const auto warehouses = static_cast<int>(problem.warehouses.size());
  const int unit = pair / warehouses;
  if (unit == std::ssize(problem.units)) {
    const auto value = oracle_value(problem, placement);
    if (value && (!best || *value > *best)) best = value;
    return;
  }
  if (pair % warehouses == 0) taken = 0;
  try_all(problem, pair + 1, taken, placement, best);
  placement.push_back({unit, pair % warehouses, 0});
  while (taken + ++placement.back().quantity <= problem.units[unit].quantity &&
         warehouses_hold(problem, placement)) {
    try_all(problem, pair + 1, taken + placement.back().quantity, placement, best);
  }
  placement.pop_back();
}

}  // namespace

std::optional<Decimal> oracle_value(const Problem& problem, const Placement& placement) {
  Decimal value;
  std::vector<std::int64_t> pieces(problem.units.size());
  for (const Stored& stored : placement) {
    const Unit& unit = problem.units.at(stored.unit);
    const auto& offered = problem.warehouses.at(stored.warehouse).conditions;
    if (stored.quantity <= 0) return std::nullopt;
    for (const std::string& need : unit.needs) {
      if (std::count(offered.begin(), offered.end(), need) == 0) return std::nullopt;
    }
    pieces[stored.unit] += stored.quantity;
    value += effective_value(unit, problem.horizon).value() * stored.quantity;
  }
  if (!counts_hold(problem, pieces) || !warehouses_hold(problem, placement)) return std::nullopt;
  return value;
}

std::optional<Decimal> oracle_optimum(const Problem& problem) {
  std::optional<Decimal> best;
  Placement placement;
  try_all(problem, 0, 0, placement, best);
  return best;
}

}  // namespace stowage::testing
