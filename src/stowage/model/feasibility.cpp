#include <algorithm>

#include "stowage/model/instance.hpp"
#include "stowage/model/placement.hpp"
#include "stowage/model/rule_kind.hpp"

namespace stowage {
namespace {

bool follows_group(const Group& group, const std::vector<std::int64_t>& pieces) {
  std::int64_t taken = 0;
  for (const int member : group.members) taken += pieces[member];
  return taken == 1 || (taken == 0 && group.rule == GroupRule::at_most_one);
}

/// Goes through one warehouse at a time, so that its memory does not grow with their number.
bool follows_rules(const Instance& instance, Placement placement) {
  std::sort(placement.begin(), placement.end(), [](const Stored& left, const Stored& right) {
    return left.warehouse < right.warehouse;
  });
  std::vector<std::int64_t> sums(instance.tallies.size());
  const auto holds = [&](int index) {
    const ScaledRule& rule = instance.rules[index];
    return rule.kind->violation(rule, sums[rule.first], rule.second < 0 ? 0 : sums[rule.second]) ==
           0;
  };
  const auto all_hold = [&](const std::vector<int>& rules) {
    return std::all_of(rules.begin(), rules.end(), holds);
  };
  std::vector<int> local;
  for (std::size_t entry = 0; entry < placement.size(); ++entry) {
    const auto [unit, warehouse, quantity] = placement[entry];
    for (const int index : instance.tallies_of(unit)) {
      const Tally& tally = instance.tallies[index];
      if (tally.scope == Scope::each_warehouse && sums[index] == 0) local.push_back(index);
      sums[index] += instance.amount(tally, unit, warehouse) * quantity;
    }
    if (entry + 1 < placement.size() && placement[entry + 1].warehouse == warehouse) continue;
    if (!all_hold(instance.rules_on_use)) return false;
    for (const int index : local) {
      if (!all_hold(instance.tallies[index].rules)) return false;
    }
    for (const int index : local) sums[index] = 0;
    local.clear();
  }
  return std::all_of(instance.tallies.begin(), instance.tallies.end(), [&](const Tally& tally) {
    return tally.scope == Scope::each_warehouse || all_hold(tally.rules);
  });
}

}  // namespace

bool fits(const Instance& instance, const Placement& placement) {
  std::vector<std::int64_t> pieces(instance.units);
  std::vector<std::int64_t> room = instance.capacities;
  for (const auto& [unit, warehouse, quantity] : placement) {
    if (unit < 0 || unit >= instance.units || warehouse < 0 || warehouse >= instance.warehouses ||
        quantity <= 0 || quantity > instance.most[unit] - pieces[unit] ||
        !instance.admits(unit, warehouse)) {
      return false;
    }
    pieces[unit] += quantity;
    std::int64_t* left = &room[warehouse * instance.dimensions];
    for (const std::int64_t size : instance.size(unit, warehouse)) {
      if ((*left++ -= size * quantity) < 0) return false;
    }
  }
  for (int unit = 0; unit < instance.units; ++unit) {
    if (pieces[unit] < instance.least[unit]) return false;
  }
  const auto& excluded = instance.excluded_plans;
  return std::all_of(instance.groups.begin(), instance.groups.end(),
                     [&](const Group& group) { return follows_group(group, pieces); }) &&
         std::find(excluded.begin(), excluded.end(), pieces) == excluded.end() &&
         (instance.rules.empty() || follows_rules(instance, placement));
}

std::int64_t value_of(const Instance& instance, const Placement& placement) {
  std::int64_t value = 0;
  for (const auto& [unit, warehouse, quantity] : placement)
    value += instance.value(unit, warehouse) * quantity;
  return value - cost_of(instance, placement);
}

std::int64_t cost_of(const Instance& instance, const Placement& placement) {
  std::int64_t cost = -instance.constant;
  std::vector<bool> used(instance.costs.size());
  for (const auto& [unit, warehouse, quantity] : placement) {
    if (instance.stock_of(unit) == warehouse) cost -= instance.move_costs[unit] * quantity;
    if (used.empty() || used[warehouse] || quantity == 0) continue;
    used[warehouse] = true;
    cost += instance.costs[warehouse];
  }
  return cost;
}

}  // namespace stowage
