#include "stowage/exact/mip/beam.hpp"

#include <doctest/doctest.h>

#include "stowage/exact/mip/model_solver.hpp"
#include "support/large_problems.hpp"

namespace stowage::exact::mip {
namespace {

Model shaped_model(const testing::Shape& shape, Random& random) {
  return make_model(linear_model(make_instance(testing::shaped_problem(shape, random))));
}

TEST_CASE("A beam's solution keeps every row, and is usually the optimum of a small problem") {
  int optimal = 0;
  for (int seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Model model =
        shaped_model({.units = 30, .dimensions = 3, .quantity = 1 + seed % 2}, random);
    ModelSolver solver(model, model.ranges, {}, -1);
    while (!solver.finished()) solver.advance();

    Subproblem root(model);
    while (!root.solve(-1)) {
    }
    const auto core = find_core(root);
    REQUIRE(core.has_value());
    Beam beam(*core, 4 * root.gap(root.safe_bound(), solver.cutoff() - 2), 200, random);
    while (!beam.finished()) beam.advance();
    const auto values = beam.solution();
    REQUIRE(values.has_value());
    const auto value = evaluate(model, *values);
    REQUIRE(value.has_value());
    optimal += value == solver.cutoff() ? 1 : 0;
  }
  CHECK(optimal >= 9);
}

TEST_CASE("A model with many shared rows has no core") {
  Random random(1);
  const Model model = shaped_model({.units = 40, .dimensions = 4, .warehouses = 9}, random);
  Subproblem root(model);
  while (!root.solve(-1)) {
  }
  CHECK_FALSE(find_core(root).has_value());
}

}  // namespace
}  // namespace stowage::exact::mip
