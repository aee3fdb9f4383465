#include "support/oracle.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace stowage::testing {
namespace {

template <typename List>
bool lists(const List& list, const std::string& name) {
  return std::find(list.begin(), list.end(), name) != list.end();
}

/// Names must be spelt exactly.
const Warehouse& warehouse_at(const Problem& problem, int index) {
  for (std::size_t entry = 0;; ++entry) {
    index -= problem.warehouses.at(entry).count;
    if (index < 0) return problem.warehouses[entry];
  }
}

int count_warehouses(const Problem& problem) {
  int count = 0;
  for (const Warehouse& warehouse : problem.warehouses) count += warehouse.count;
  return count;
}

/// The pieces, the value or a size of one entry of a placement.
Decimal total_of(const Problem& problem, const Stored& stored, const std::string& what) {
  const Unit& unit = problem.units[stored.unit];
  if (what == "pieces") return Decimal(stored.quantity);
  const auto there = unit.at.find(warehouse_at(problem, stored.warehouse).name);
  if (what == "value") {
    const Decimal value =
        there == unit.at.end() ? unit.value : there->second.value.value_or(unit.value);
    return effective_value(value, unit, problem.horizon).value() * stored.quantity;
  }
  if (there != unit.at.end() && there->second.size.contains(what))
    return there->second.size.at(what) * stored.quantity;
  const auto& names = problem.dimensions;
  return unit.size[std::find(names.begin(), names.end(), what) - names.begin()] * stored.quantity;
}

bool holds_its_load(const Problem& problem, const Placement& placement, int warehouse) {
  const auto& capacity = warehouse_at(problem, warehouse).capacity;
  for (std::size_t dimension = 0; dimension < capacity.size(); ++dimension) {
    Decimal load;
    for (const Stored& stored : placement) {
      if (stored.warehouse == warehouse)
        load += total_of(problem, stored, problem.dimensions[dimension]);
    }
    if (load > capacity[dimension]) return false;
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

bool matches(const Unit& unit, const std::string& tag) {
  return unit.name == tag || lists(unit.tags, tag);
}

std::set<int> warehouses_of(const Problem& problem, const Placement& placement,
                            const std::string& tag) {
  std::set<int> warehouses;
  for (const Stored& stored : placement) {
    if (matches(problem.units[stored.unit], tag)) warehouses.insert(stored.warehouse);
  }
  return warehouses;
}

bool limit_holds(const Problem& problem, const Placement& placement, const Constraint& rule) {
  std::map<int, Decimal> totals;
  if (!rule.per_warehouse) totals[0] = Decimal();
  for (const Stored& stored : placement) {
    Decimal& total = totals[rule.per_warehouse ? stored.warehouse : 0];
    if (rule.tags.empty() || matches(problem.units[stored.unit], rule.tags[0]))
      total += total_of(problem, stored, rule.total);
  }
  return std::all_of(totals.begin(), totals.end(), [&](const auto& total) {
    return total.second >= rule.least.value_or(total.second) &&
           total.second <= rule.most.value_or(total.second);
  });
}

bool is_whole(const Problem& problem, const Placement& placement, const std::string& tag) {
  const auto pieces = pieces_by_unit(placement, static_cast<int>(problem.units.size()));
  for (std::size_t unit = 0; unit < pieces.size(); ++unit) {
    if (matches(problem.units[unit], tag) && pieces[unit] != problem.units[unit].quantity)
      return false;
  }
  return true;
}

bool rule_holds(const Problem& problem, const Placement& placement, const Constraint& rule) {
  if (rule.kind == "limit") return limit_holds(problem, placement, rule);
  const std::set<int> first = warehouses_of(problem, placement, rule.tags[0]);
  if (rule.kind == "together")
    return first.empty() || (first.size() == 1 && is_whole(problem, placement, rule.tags[0]));
  if (rule.kind == "requires")
    return first.empty() || !warehouses_of(problem, placement, rule.tags[1]).empty();
  return std::all_of(placement.begin(), placement.end(), [&](const Stored& stored) {
    const auto is = [&](const std::string& tag) {
      return matches(problem.units[stored.unit], tag);
    };
    if (rule.kind == "apart") return !is(rule.tags[1]) || !first.contains(stored.warehouse);
    const bool named = lists(rule.warehouses, warehouse_at(problem, stored.warehouse).name);
    if (rule.kind == "keep") return named || !is(rule.tags[0]);
    return !named || std::any_of(rule.tags.begin(), rule.tags.end(), is);
  });
}

bool may_go_there(const Problem& problem, const Stored& stored) {
  const Unit& unit = problem.units.at(stored.unit);
  const Warehouse& warehouse = warehouse_at(problem, stored.warehouse);
  return (unit.only.empty() || lists(unit.only, warehouse.name)) &&
         std::all_of(unit.needs.begin(), unit.needs.end(),
                     [&](const std::string& need) { return lists(warehouse.conditions, need); });
}

/// Tries every count of pieces for each pair of unit and warehouse from `pair` on.
void try_all(const Problem& problem, int pair, std::int64_t taken, Placement& placement,
             const std::function<void(const Placement&, Decimal)>& visit) {
  const int warehouses = count_warehouses(problem);
  const int unit = pair / warehouses;
  if (unit == std::ssize(problem.units)) {
    if (const auto value = oracle_value(problem, placement)) visit(placement, *value);
    return;
  }
  if (pair % warehouses == 0) taken = 0;
  try_all(problem, pair + 1, taken, placement, visit);
  placement.push_back({unit, pair % warehouses, 0});
  while (taken + ++placement.back().quantity <= problem.units[unit].quantity &&
         may_go_there(problem, placement.back()) &&
         holds_its_load(problem, placement, pair % warehouses)) {
    try_all(problem, pair + 1, taken + placement.back().quantity, placement, visit);
  }
  placement.pop_back();
}

}  // namespace

std::optional<Decimal> oracle_value(const Problem& problem, const Placement& placement) {
  Decimal value;
  std::vector<std::int64_t> pieces(problem.units.size());
  std::vector<std::int64_t> staying(problem.units.size());
  std::vector<bool> used(count_warehouses(problem));
  for (const Stored& stored : placement) {
    if (stored.quantity <= 0 || !may_go_there(problem, stored)) return std::nullopt;
    const Warehouse& warehouse = warehouse_at(problem, stored.warehouse);
    pieces[stored.unit] += stored.quantity;
    if (warehouse.name == problem.units[stored.unit].stored_in)
      staying[stored.unit] += stored.quantity;
    value += total_of(problem, stored, "value");
    if (used[stored.warehouse]) continue;
    used[stored.warehouse] = true;
    value += -warehouse.cost;
    if (!holds_its_load(problem, placement, stored.warehouse)) return std::nullopt;
  }
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const Unit& unit = problem.units[index];
    if (unit.stored_in.empty() || staying[index] == unit.quantity) continue;
    if (!unit.move_cost) return std::nullopt;
    value += *unit.move_cost * (staying[index] - unit.quantity);
  }
  for (const Constraint& rule : problem.rules) {
    if (rule.enabled && !rule_holds(problem, placement, rule)) return std::nullopt;
  }
  return counts_hold(problem, pieces) ? std::optional(value) : std::nullopt;
}

void for_each_placement(const Problem& problem,
                        const std::function<void(const Placement&, Decimal)>& visit) {
  Placement placement;
  try_all(problem, 0, 0, placement, visit);
}

std::optional<Decimal> oracle_optimum(const Problem& problem) {
  std::optional<Decimal> best;
  for_each_placement(problem, [&](const Placement&, Decimal value) {
    best = std::max(best.value_or(value), value);
  });
  return best;
}

std::vector<Decimal> oracle_ranking(const Problem& problem) {
  std::map<std::vector<std::int64_t>, Decimal> best;
  for_each_placement(problem, [&](const Placement& placement, Decimal value) {
    Decimal& known =
        best.try_emplace(pieces_by_unit(placement, static_cast<int>(problem.units.size())), value)
            .first->second;
    known = std::max(known, value);
  });
  std::vector<Decimal> values;
  values.reserve(best.size());
  for (const auto& [pieces, value] : best) values.push_back(value);
  std::sort(values.rbegin(), values.rend());
  return values;
}

}  // namespace stowage::testing
