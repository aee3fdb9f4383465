#include "stowage/solver/fewest.hpp"

#include <algorithm>

#include "stowage/model/input_error.hpp"
#include "stowage/model/instance.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/solver/solver.hpp"

namespace stowage {
namespace {

/// One for each piece, as far as the limit allows.
int generous_count(const Problem& problem) {
  const Instance instance = make_instance(problem);
  double pieces = 0;
  std::vector<double> loads(instance.dimensions);
  for (int unit = 0; unit < instance.units; ++unit) {
    const auto offered = static_cast<double>(instance.offered[unit]);
    pieces += offered;
    for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
      loads[dimension] += offered * problem.units[unit].size[dimension].to_double() /
                          problem.warehouses[0].capacity[dimension].to_double();
    }
  }
  if (const double fullest = *std::max_element(loads.begin(), loads.end());
      fullest > limits::warehouses + 0.001) {
    throw InputError("the list fills more than " + grouped(limits::warehouses) +
                     " warehouses of that size, which is the limit");
  }
  return static_cast<int>(std::clamp<double>(pieces, 1, limits::warehouses));
}

}  // namespace

Problem fewest_problem(Problem list) {
  for (int index = 0; index < std::ssize(list.units); ++index) {
    Unit& unit = list.units[index];
    if (unit.quantity == unlimited && unit.rule != Rule::never && unit.group.empty()) {
      throw InputError("unit " + std::to_string(index + 1) + " (" +
                       in_quotes(unit_name(list, index)) +
                       "): it is unlimited, so no number of warehouses can hold all of it");
    }
    if (unit.rule == Rule::free && unit.group.empty()) unit.rule = Rule::must;
    unit.value = Decimal();
    if (unit.move_cost) unit.move_cost = Decimal();
    for (auto& [warehouse, changes] : unit.at) changes.value.reset();
  }
  for (Warehouse& warehouse : list.warehouses) warehouse.cost = Decimal(1);
  if (list.warehouses.size() != 1) return list;

  // Spare warehouses only slow a search down, so it gets as many as greedy needs.
  list.warehouses[0].count = generous_count(list);
  Problem unbalanced = list;
  unbalanced.balance.clear();
  Solver greedy(unbalanced, resolve({{"method", "greedy"}}));
  while (!greedy.standing().value && greedy.step()) {
  }
  if (const auto value = greedy.standing().value) {
    list.warehouses[0].count =
        std::max(1, static_cast<int>(-value->millionths() / Decimal::millionths_in_one));
  }
  return list;
}

}  // namespace stowage
