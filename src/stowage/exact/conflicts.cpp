#include "stowage/exact/conflicts.hpp"

#include <algorithm>

#include "stowage/exact/decisions.hpp"
#include "stowage/exact/rooms.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/names.hpp"

namespace stowage::exact {
namespace {

using Conflict = std::optional<std::string>;

std::string quoted_unit(const Problem& problem, int unit) {
  return in_quotes(unit_name(problem, unit));
}

Conflict unmet_need(const Problem& problem, const Unit& unit) {
  const Names names(problem);
  for (const std::string& need : unit.needs) {
    if (names.offering(need).empty()) return need;
  }
  return std::nullopt;
}

std::string why_not_all_pieces(const Problem& problem, const Instance& instance, int index) {
  const Unit& unit = problem.units[index];
  if (const Conflict need = unmet_need(problem, unit)) {
    return "it needs " + in_quotes(*need) + ", which no warehouse offers";
  }
  if (unit.rule == Rule::never) return "it is also pinned out";
  if (instance.most[index] == 0 &&
      !(unit.only.empty() && unit.stored_in.empty() && problem.rules.empty())) {
    return "no warehouse that it may go to is large enough";
  }
  if (instance.most[index] == 0) {
    return unit.needs.empty() ? "it is too large for every warehouse"
                              : "no warehouse both meets its needs and is large enough";
  }
  const std::string pieces = " of its " + grouped(unit.quantity) + " pieces";
  if (!unit.group.empty()) return "its group " + in_quotes(unit.group) + " allows only 1" + pieces;
  return "there is room for only " + grouped(instance.most[index]) + pieces;
}

Conflict group_conflict(const Problem& problem, const Instance& instance, const Group& group) {
  int must = -1;
  bool can_store = false;
  for (const int unit : group.members) {
    can_store = can_store || instance.most[unit] > 0;
    if (instance.least[unit] == 0) continue;
    if (must >= 0) {
      return quoted_unit(problem, must) + " and " + quoted_unit(problem, unit) +
             " must both be stored, but their group " + in_quotes(group.name) + " allows only one";
    }
    must = unit;
  }
  if (can_store || group.rule == GroupRule::at_most_one) return std::nullopt;
  return "one unit of the group " + in_quotes(group.name) +
         " must be stored, but each is ruled out or fits nowhere";
}

/// The least that a decision takes up in one dimension, and where it can go.
struct Demand {
  std::uint64_t homes = 0;
  std::vector<std::int64_t> size{};
};

/// One for each set of homes, up to a number that keeps the check quick. The first is the demand
/// on all warehouses together.
std::vector<Demand> demands_by_homes(const Instance& instance) {
  constexpr int most_sets = 16;
  std::vector<Demand> demands{{all_warehouses(instance), {}}};
  std::vector<Demand> singles;
  for (const Decision& decision : Decisions(instance)) {
    if (decision.optional) continue;
    Demand single{0, std::vector<std::int64_t>(instance.dimensions, unlimited)};
    for (const int unit : decision.units) {
      single.homes |= instance.homes[unit];
      for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
        single.size[dimension] =
            std::min(single.size[dimension], instance.size(unit)[dimension] * decision.pieces);
      }
    }
    const auto same_homes = [&](const Demand& demand) { return demand.homes == single.homes; };
    if (demands.size() < most_sets && std::none_of(demands.begin(), demands.end(), same_homes)) {
      demands.push_back({single.homes, {}});
    }
    singles.push_back(std::move(single));
  }
  for (Demand& demand : demands) {
    demand.size.resize(instance.dimensions);
    for (const Demand& single : singles) {
      if ((single.homes & ~demand.homes) != 0) continue;
      for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
        demand.size[dimension] += single.size[dimension];
      }
    }
  }
  return demands;
}

std::string demanded_cargo(const Instance& instance) {
  const bool musts = std::any_of(instance.least.begin(), instance.least.end(),
                                 [](std::int64_t least) { return least > 0; });
  const bool groups = std::any_of(instance.groups.begin(), instance.groups.end(),
                                  [](auto& group) { return group.rule == GroupRule::exactly_one; });
  if (!groups) return "the units that must be stored";
  return musts ? "the units that must be stored and one unit of each exactly-one group"
               : "the units demanded by the exactly-one groups";
}

Conflict overload(const Problem& problem, const Instance& instance, const Demand& demand) {
  for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
    const std::int64_t usable = pooled_capacity(instance, demand.homes, dimension);
    if (demand.size[dimension] <= usable) continue;
    Decimal capacity;
    std::string names;
    for_each_bit(demand.homes, [&](int warehouse) {
      capacity += problem.warehouses[instance.entries[warehouse]].capacity[dimension];
      names += (names.empty() ? "" : ", ") + in_quotes(warehouse_name(problem, warehouse));
    });
    const bool everywhere = demand.homes == all_warehouses(instance);
    const Decimal step = instance.size_steps[dimension];
    const Decimal needed = step * demand.size[dimension];
    const std::string need = demanded_cargo(instance) + " need at least " + needed.grouped() +
                             " in " + problem.dimensions[dimension] +
                             (everywhere ? "" : " in " + names);
    if (needed > capacity) return need + ", but the capacity is " + capacity.grouped();
    return need + ", but whole pieces can use only " + (step * usable).grouped() +
           " of the capacity of " + capacity.grouped();
  }
  return std::nullopt;
}

}  // namespace

Conflict find_conflict(const Problem& problem, const Instance& instance) {
  if (!plain_features.covers(instance.features)) return std::nullopt;
  for (int unit = 0; unit < instance.units; ++unit) {
    if (instance.least[unit] <= instance.most[unit]) continue;
    return quoted_unit(problem, unit) + " must be stored, but " +
           why_not_all_pieces(problem, instance, unit);
  }
  for (const Group& group : instance.groups) {
    if (Conflict conflict = group_conflict(problem, instance, group)) return conflict;
  }
  for (const Demand& demand : demands_by_homes(instance)) {
    if (Conflict conflict = overload(problem, instance, demand)) return conflict;
  }
  return std::nullopt;
}

std::string describe_misfit(const Instance& instance) {
  if (!instance.rules.empty()) return "no placement keeps all the rules";
  return demanded_cargo(instance) + " do not fit together in any arrangement";
}

}  // namespace stowage::exact
