#include "stowage/exact/mip/neighbourhood_search.hpp"

#include <doctest/doctest.h>

#include "stowage/exact/greedy.hpp"
#include "support/large_problems.hpp"
#include "support/oracle.hpp"
#include "support/problems.hpp"

namespace stowage::exact::mip {
namespace {

void search_neighbourhoods(const Instance& instance, Incumbent& incumbent, std::int64_t work) {
  NeighbourhoodSearch search(instance, 64 << 20, 1);
  while (search.work() < work && search.step(incumbent) == Stop::running) {
  }
}

TEST_CASE("Neighbourhood search finds the optimum of a small problem, and claims nothing false") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(Random::mix(seed, 74));
    Problem problem = testing::ruled_problem(random);
    if (seed % 3 == 0) testing::inflate(problem, random);
    const Instance instance = make_instance(problem);
    Incumbent incumbent(instance);
    search_neighbourhoods(instance, incumbent, 1'000'000);
    const auto optimum = testing::oracle_optimum(problem);
    REQUIRE(incumbent.found() == optimum.has_value());
    if (optimum) REQUIRE(instance.value_step * incumbent.cutoff() == *optimum);
  }
}

TEST_CASE("Neighbourhood search improves a greedy placement to within 1% of the bound") {
  Random random(5);
  const Instance instance = make_instance(
      testing::shaped_problem({.units = 150, .dimensions = 3, .warehouses = 4}, random));
  Incumbent incumbent(instance);
  Greedy greedy(instance);
  while (greedy.step(incumbent) == Stop::running) {
  }
  const std::int64_t start = incumbent.cutoff();
  search_neighbourhoods(instance, incumbent, 50'000'000);
  CHECK(incumbent.cutoff() > start);
  CHECK(100 * incumbent.cutoff() > 99 * incumbent.bound());
}

}  // namespace
}  // namespace stowage::exact::mip
