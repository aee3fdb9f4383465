#include "support/problems.hpp"

namespace stowage::testing {
namespace {

/// From `low` to `high`: in whole numbers for a coarse problem, else in tenths.
Decimal amount(Random& random, bool coarse, int low, int high) {
  if (coarse) return Decimal(random.between(low, high));
  return decimal("0.1") * random.between(low * std::int64_t{10}, high * std::int64_t{10});
}

Unit mixed_unit(Random& random, const Problem& problem, bool coarse, double variety) {
  Unit unit{.value = amount(random, coarse, 0, 20)};
  for (std::size_t count = problem.dimensions.size(); count > 0; --count) {
    unit.size.push_back(random.chance(0.08) ? Decimal() : amount(random, coarse, 1, 9));
  }
  if (random.chance(variety)) unit.quantity = random.between(0, 3);
  if (random.chance(variety)) unit.group = random.chance(0.5) ? "rail" : "road";
  if (random.chance(variety / 2)) unit.needs = {random.chance(0.7) ? "cold" : "dry"};
  if (random.chance(variety / 2)) unit.rule = random.chance(0.6) ? Rule::must : Rule::never;
  if (random.chance(variety / 2) && unit.rule != Rule::must && unit.size[0] >= Decimal(4)) {
    unit.quantity = unlimited;
  }
  if (random.chance(variety)) unit.turnover = amount(random, coarse, 0, 3);
  if (random.chance(variety)) unit.shelf_life = Decimal(random.between(1, 40));
  return unit;
}

}  // namespace

Problem plain_problem(std::string_view capacity, const std::vector<Cargo>& cargo) {
  Problem problem{.warehouses = {{.capacity = {decimal(capacity)}}}};
  for (const auto& [value, weight] : cargo) {
    const std::size_t index = problem.units.size();
    problem.units.push_back(
        {.name = std::string(index / 26 + 1, static_cast<char>('A' + index % 26)),
         .value = decimal(value),
         .size = {decimal(weight)}});
  }
  return problem;
}

Problem mixed_problem(Random& random) {
  const bool coarse = random.chance(0.5);
  const double variety = random.chance(0.25) ? 0 : 0.3;
  Problem problem{.dimensions = {"weight", "volume", "time"}};
  problem.dimensions.resize(random.chance(0.5) ? 1 : 2 + random.below(2));
  const int warehouses = random.chance(0.5) ? 1 : 2 + random.below(2);
  while (std::ssize(problem.warehouses) < warehouses) {
    Warehouse warehouse;
    while (warehouse.capacity.size() < problem.dimensions.size()) {
      warehouse.capacity.push_back(amount(random, coarse, 3, 12 + 12 / warehouses));
    }
    if (random.chance(0.6)) warehouse.conditions.emplace_back("cold");
    if (random.chance(0.4)) warehouse.conditions.emplace_back("dry");
    const bool twin = !problem.warehouses.empty() && random.chance(0.3);
    problem.warehouses.push_back(twin ? problem.warehouses.back() : warehouse);
  }
  for (int left = 1 + random.below(11 - 2 * warehouses); left > 0; --left) {
    const bool twin = !problem.units.empty() && random.chance(0.15);
    problem.units.push_back(twin ? problem.units.back()
                                 : mixed_unit(random, problem, coarse, variety));
  }
  if (random.chance(0.5)) problem.groups["road"] = GroupRule::at_most_one;
  if (random.chance(0.15)) problem.horizon = Decimal(30);
  return problem;
}

}  // namespace stowage::testing
