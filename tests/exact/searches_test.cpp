#include <doctest/doctest.h>

#include <algorithm>

#include "stowage/exact/conflicts.hpp"
#include "stowage/exact/dp/core_dp.hpp"
#include "stowage/exact/dp/load_dp.hpp"
#include "stowage/exact/greedy.hpp"
#include "stowage/exact/tree/branch_and_bound.hpp"
#include "support/large_problems.hpp"
#include "support/oracle.hpp"
#include "support/problems.hpp"

namespace stowage::exact {
namespace {

constexpr std::int64_t memory = 64 << 20;

/// The optimum by `Method` with no help.
template <typename Method>
std::int64_t optimum_by(const Instance& instance) {
  Incumbent incumbent(instance);
  Method method(instance, memory);
  Stop stop = Stop::running;
  while (stop == Stop::running) stop = method.step(incumbent);
  REQUIRE(stop == Stop::proved);
  REQUIRE(incumbent.settled());
  return incumbent.value();
}

/// Bellman's table, piece by piece.
std::int64_t optimum_by_table(const Instance& instance) {
  std::vector<std::int64_t> best(instance.capacities[0] + 1);
  for (int unit = 0; unit < instance.units; ++unit) {
    for (std::int64_t piece = 0; piece < instance.most[unit]; ++piece) {
      for (std::int64_t room = instance.capacities[0]; room >= instance.sizes[unit]; --room) {
        best[room] =
            std::max(best[room], best[room - instance.sizes[unit]] + instance.values[unit]);
      }
    }
  }
  return best.back();
}

TEST_CASE("The searches agree with the oracle without a greedy placement to start from") {
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(Random::mix(seed, 3));
    const Problem problem = testing::mixed_problem(random);
    const Instance instance = make_instance(problem);
    if (find_conflict(problem, instance)) continue;
    const Decimal optimum = testing::oracle_optimum(problem).value_or(-instance.value_step);
    CHECK(instance.value_step * optimum_by<BranchAndBound>(instance) == optimum);
    CHECK(instance.value_step * optimum_by<LoadDp>(instance) == optimum);
  }
}

TEST_CASE("The expanding core agrees with a plain table") {
  for (int seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const bool fine = seed % 10 == 0;
    Problem problem = testing::shaped_problem({.units = 40,
                                               .largest = fine ? 20'000 : 200,
                                               .quantity = fine ? 1 : 1 + seed % 5,
                                               .correlated = seed % 4 != 3},
                                              random);
    for (Unit& unit : problem.units) {
      if (seed % 4 == 1) std::swap(unit.value, unit.size[0]);
      if (seed % 4 == 2) unit.value += Decimal(random.below(3));
    }
    const Instance instance = make_instance(problem);
    const std::int64_t optimum = optimum_by_table(instance);
    CHECK(optimum_by<CoreDp>(instance) == optimum);
    const Knapsack knapsack(instance);
    CardinalityBound cardinality(knapsack);
    Incumbent incumbent(instance);
    REQUIRE(Greedy(instance).step(incumbent) == Stop::finished);
    while (cardinality.step(incumbent) == Stop::running) {
    }
    CHECK(incumbent.bound() >= optimum);
  }
}

TEST_CASE("A pass that was thinned out proves nothing") {
  for (int seed = 0; seed < 8; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    // Value equals weight, so no state dominates another and no bound prunes.
    Problem problem = testing::shaped_problem({.units = 17, .largest = 1'000'000'000}, random);
    for (Unit& unit : problem.units) unit.value = unit.size[0];
    const Instance instance = make_instance(problem);
    CHECK(optimum_by<CoreDp>(instance) == optimum_by<BranchAndBound>(instance));
  }
}

TEST_CASE("Branch and bound agrees with dynamic programming beyond the oracle's reach") {
  const std::vector<testing::Shape> shapes{
      {.units = 150, .rules = true},
      {.units = 40, .dimensions = 2, .quantity = 3, .rules = true},
      {.units = 24, .dimensions = 4},
      {.units = 18, .warehouses = 2, .largest = 30, .quantity = 2, .rules = true},
      {.units = 11, .dimensions = 2, .warehouses = 3, .largest = 12, .rules = true}};
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = testing::shaped_problem(shapes[seed % shapes.size()], random);
    const Instance instance = make_instance(problem);
    if (find_conflict(problem, instance)) continue;
    CHECK(optimum_by<BranchAndBound>(instance) == optimum_by<LoadDp>(instance));
  }
}

TEST_CASE("Quantities in the trillions are not counted piece by piece") {
  Problem problem = testing::plain_problem("10000000000001", {{"7", "5"}, {"4", "3"}, {"1", "2"}});
  for (Unit& unit : problem.units) unit.quantity = unlimited;
  const Instance instance = make_instance(problem);
  // All of the first would leave a room of 1; one piece less makes room for two of the second.
  CHECK(optimum_by<CoreDp>(instance) == 14'000'000'000'001);
  CHECK(optimum_by<BranchAndBound>(instance) == 14'000'000'000'001);
}

TEST_CASE("Identical units and identical warehouses cost branch and bound little work") {
  Problem problem = testing::plain_problem("100", std::vector<testing::Cargo>(300, {"31", "30"}));
  problem.warehouses.resize(40, problem.warehouses[0]);
  const Instance instance = make_instance(problem);
  Incumbent incumbent(instance);
  BranchAndBound search(instance, memory);
  while (search.step(incumbent) == Stop::running) REQUIRE(search.work() < 10'000'000);
  CHECK(incumbent.value() == 120);
}

TEST_CASE("A search that is handed a rule it does not know refuses, and proves nothing") {
  Problem problem = testing::plain_problem("10", {{"7", "4"}, {"5", "5"}, {"4", "6"}});
  problem.rules = {{"apart", {"A", "B"}}};
  const Instance instance = make_instance(problem);
  const auto check_refusal = [&](Search&& search) {
    Incumbent incumbent(instance);
    const auto finish = [&] {
      while (search.step(incumbent) == Stop::running) {
      }
    };
    CHECK_THROWS_AS(finish(), Refusal);
    CHECK_FALSE(incumbent.settled());
  };
  check_refusal(CoreDp(instance, 1 << 24));
  check_refusal(LoadDp(instance, 1 << 24));
  check_refusal(BranchAndBound(instance, 1 << 24));
}

}  // namespace
}  // namespace stowage::exact
