#include "stowage/exact/mip/branch_and_bound.hpp"

#include <doctest/doctest.h>

#include <optional>

#include "support/oracle.hpp"
#include "support/problems.hpp"

namespace stowage::exact::mip {
namespace {

constexpr std::int64_t ample_memory = 64 << 20;

std::optional<Decimal> proved_optimum(const Instance& instance, const TreeParameters& parameters) {
  Incumbent incumbent(instance);
  BranchAndBound search(instance, ample_memory, parameters);
  Stop stop = Stop::running;
  while (stop == Stop::running) stop = search.step(incumbent);
  REQUIRE(stop == Stop::proved);
  if (!incumbent.found()) return std::nullopt;
  return instance.value_step * incumbent.cutoff();
}

TEST_CASE("Branch and bound on the linear model agrees with the oracle, with any shortcut off") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(Random::mix(seed, 71));
    Problem problem =
        seed % 5 == 0 ? testing::mixed_problem(random) : testing::ruled_problem(random);
    if (seed % 3 == 0) testing::inflate(problem, random);
    const Instance instance = make_instance(problem);
    const auto optimum = testing::oracle_optimum(problem);
    REQUIRE(proved_optimum(instance, {}) == optimum);
    REQUIRE(proved_optimum(instance, {.presolve = seed % 4 != 0,
                                      .symmetry = seed % 4 != 1,
                                      .reduced_cost_fixing = seed % 4 != 2}) == optimum);
  }
}

}  // namespace
}  // namespace stowage::exact::mip
