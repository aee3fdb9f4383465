#include "stowage/exact/relaxation/relaxation.hpp"

#include <doctest/doctest.h>

#include <limits>

#include "stowage/exact/conflicts.hpp"
#include "support/large_problems.hpp"
#include "support/oracle.hpp"
#include "support/problems.hpp"

namespace stowage::exact {
namespace {

double wild_price(Random& random) {
  switch (random.below(12)) {
    case 0: return std::numeric_limits<double>::quiet_NaN();
    case 1: return std::numeric_limits<double>::infinity();
    case 2: return -random.fraction();
    case 3: return 1e30 * random.fraction();
    default: return 3 * random.fraction();
  }
}

TEST_CASE("The bound holds at any prices, even absurd ones") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = testing::mixed_problem(random);
    const Instance instance = make_instance(problem);
    const auto optimum = testing::oracle_optimum(problem);
    if (!optimum) continue;
    for (const Program& program : {pooled_program(instance), separate_program(instance)}) {
      std::vector<double> prices(program.rows());
      for (double& price : prices) price = wild_price(random);
      LagrangianBound lagrangian;
      lagrangian.compute(program, prices);
      CHECK(instance.value_step * lagrangian.bound() >= *optimum);
    }
  }
}

/// The value of the simplex method's solution, after checking that it is one.
double checked_value(const Program& program, const Simplex& simplex) {
  std::vector<Simplex::Share> shares;
  simplex.solution(program, shares);
  std::vector<double> room(program.room().begin(), program.room().end());
  double value = 0;
  for (const Simplex::Share& share : shares) {
    const Program::Option& option = program.options()[share.option];
    CHECK(share.pieces >= -1e-6);
    value += share.pieces * static_cast<double>(option.value);
    program.for_each_row(option, [&](int row, std::int64_t size) {
      room[row] -= share.pieces * static_cast<double>(size);
    });
  }
  for (const double left : room) CHECK(left >= -1e-4);
  return value;
}

TEST_CASE("The simplex method ends with a solution that is worth its bound") {
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance =
        make_instance(testing::shaped_problem({200, 1 + random.below(6), 1 + random.below(6), 1000,
                                               1 + seed % 3, seed % 4 == 0, seed % 2 == 0},
                                              random));
    for (const Program& program : {pooled_program(instance), separate_program(instance)}) {
      Simplex simplex(program);
      while (simplex.iterate(program)) {
      }
      LagrangianBound lagrangian;
      const auto bound = static_cast<double>(safe_bound(program, simplex, lagrangian));
      CHECK(bound <= checked_value(program, simplex) + 0.01);
    }
  }
}

TEST_CASE("The relaxation refutes groups that fit in each dimension alone but not in both") {
  Problem problem{.dimensions = {"weight", "volume"},
                  .warehouses = {{.capacity = {Decimal(12), Decimal(12)}}}};
  for (const char* group : {"a", "b", "c"}) {
    problem.units.push_back(
        {.value = Decimal(1), .size = {Decimal(9), Decimal(1)}, .group = group});
    problem.units.push_back(
        {.value = Decimal(1), .size = {Decimal(1), Decimal(9)}, .group = group});
  }
  const Instance instance = make_instance(problem);
  REQUIRE_FALSE(find_conflict(problem, instance));
  Incumbent incumbent(instance);
  CHECK(Relaxation(pooled_program(instance)).step(incumbent) == Stop::finished);
  CHECK(incumbent.bound() == Incumbent::nothing);
}

}  // namespace
}  // namespace stowage::exact
