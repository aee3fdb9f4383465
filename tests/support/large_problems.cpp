#include "support/large_problems.hpp"

#include <string>

namespace stowage::testing {
namespace {

Unit shaped_unit(const Shape& shape, int index, Random& random) {
  Unit unit{.name = std::to_string(index), .value = Decimal(shape.largest / 10)};
  for (int dimension = 0; dimension < shape.dimensions; ++dimension) {
    unit.value += unit.size.emplace_back(random.between(1, shape.largest));
  }
  if (!shape.correlated) unit.value = Decimal(random.between(1, shape.largest));
  unit.quantity = random.between(1, shape.quantity);
  if (!shape.rules) return unit;
  if (index < shape.units / 3) {
    unit.group = std::to_string(index / 3);
  } else if (random.chance(0.05)) {
    unit.rule = Rule::must;
  }
  if (random.chance(0.2)) unit.needs = {"cold"};
  return unit;
}

}  // namespace

Problem shaped_problem(const Shape& shape, Random& random) {
  Problem problem{.dimensions = {}};
  for (int index = 0; index < shape.dimensions; ++index) {
    problem.dimensions.push_back("size " + std::to_string(index));
  }
  for (int index = 0; index < shape.units; ++index) {
    problem.units.push_back(shaped_unit(shape, index, random));
  }
  if (shape.rules) problem.groups["0"] = GroupRule::at_most_one;
  const std::int64_t share =
      shape.units * shape.largest * (shape.quantity + 1) / 8 / shape.warehouses;
  for (int index = 0; index < shape.warehouses; ++index) {
    Warehouse& warehouse = problem.warehouses.emplace_back();
    for (int dimension = 0; dimension < shape.dimensions; ++dimension) {
      warehouse.capacity.emplace_back(random.between(share * 3 / 4, share * 5 / 4));
    }
    if (index % 2 == 0) warehouse.conditions = {"cold"};
  }
  return problem;
}

}  // namespace stowage::testing
