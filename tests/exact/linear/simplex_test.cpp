#include "stowage/exact/linear/simplex.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <cstdint>
#include <vector>

#include "stowage/exact/linear/safe_bound.hpp"
#include "stowage/model/random.hpp"

namespace stowage::exact::linear {
namespace {

double draw(Random& random, int low, int high) {
  return static_cast<double>(random.between(low, high));
}

std::vector<Entry> draw_entries(Random& random, int count, int largest) {
  std::vector<Entry> entries;
  for (int index = 0; index < count; ++index) {
    if (random.below(count) >= 5) continue;
    entries.push_back({index, draw(random, 1, largest) * (random.chance(0.2) ? -1 : 1)});
  }
  return entries;
}

Interval draw_row_bounds(Random& random, int largest) {
  const double upper = draw(random, 0, 4 * largest);
  if (random.chance(0.7)) return {-infinity, upper};
  if (random.chance(0.5)) return {upper / 8, infinity};
  return {upper - draw(random, 0, 4 * largest), upper};
}

void change_at_random(Simplex& simplex, Random& random, int largest) {
  const LinearProgram& program = simplex.program();
  const int kind = program.columns() == 0 ? 0 : random.below(8);
  if (kind < 3) {
    simplex.add_column(draw(random, -1, largest), {0, draw(random, 1, 3)},
                       draw_entries(random, program.rows(), largest));
  } else if (kind < 5) {
    simplex.add_row(draw_row_bounds(random, largest),
                    draw_entries(random, program.columns(), largest));
  } else if (kind == 5) {
    const double lower = draw(random, -1, 1);
    simplex.set_column_bounds(random.below(program.columns()), {lower, lower + draw(random, 0, 3)});
  } else if (kind == 6) {
    simplex.set_cost(random.below(program.columns()), draw(random, -largest, largest));
  } else if (program.rows() > 0) {
    simplex.set_row_bounds(random.below(program.rows()), draw_row_bounds(random, largest));
  }
}

/// A feasible solution that is worth as much as a bound is optimal.
bool is_certified(Simplex& simplex) {
  const LinearProgram& program = simplex.program();
  const auto within = [](double value, Interval bounds) {
    return value > bounds.lower - 1e-5 && value < bounds.upper + 1e-5;
  };
  double value = 0;
  for (int column = 0; column < program.columns(); ++column) {
    if (!within(simplex.value(column), program.column_bounds(column))) return false;
    value += program.cost(column) * simplex.value(column);
  }
  for (int row = 0; row < program.rows(); ++row) {
    double total = 0;
    for (const Entry& entry : program.row(row)) total += entry.value * simplex.value(entry.index);
    if (!within(total, program.row_bounds(row))) return false;
  }
  return std::abs(SafeBound().compute(program, simplex.duals()) - value) < 1e-4 &&
         std::abs(simplex.objective() - value) < 1e-4;
}

TEST_CASE("the simplex method certifies its answer after every kind of change") {
  int optimal = 0;
  int infeasible = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int largest = seed % 2 == 0 ? 1 : 100;
    Simplex simplex;
    for (int round = 0; round < 30; ++round) {
      for (int left = random.below(12); left >= 0; --left)
        change_at_random(simplex, random, largest);
      Status status = simplex.solve(1);
      if (random.chance(0.2)) continue;
      while (status == Status::running) status = simplex.solve(1000);
      if (status == Status::optimal) {
        ++optimal;
        REQUIRE(is_certified(simplex));
        continue;
      }
      ++infeasible;
      REQUIRE(status == Status::infeasible);
      REQUIRE(SafeBound().refutes(simplex.program(), simplex.farkas_ray()));
      const std::vector<double> ray(simplex.farkas_ray().begin(), simplex.farkas_ray().end());
      for (int row = 0; row < simplex.program().rows(); ++row) {
        if (ray[row] != 0) simplex.set_row_bounds(row, {-infinity, 2.0 * largest});
      }
    }
  }
  CHECK(optimal > 1000);
  CHECK(infeasible > 100);
}

TEST_CASE("columns without an upper bound reach the optimum, from slacks or from a given basis") {
  for (const bool has_basis : {false, true}) {
    Simplex simplex;
    simplex.add_row({-infinity, 4});
    simplex.add_row({-infinity, 6});
    simplex.add_column(3, {0, infinity}, std::vector<Entry>{{0, 1}, {1, 1}});
    simplex.add_column(5, {0, infinity}, std::vector<Entry>{{0, 1}, {1, 2}});
    if (has_basis) simplex.set_basis(std::vector{0}, std::vector{0});
    REQUIRE(simplex.solve(1'000'000) == Status::optimal);
    CHECK(simplex.objective() == doctest::Approx(16));
  }
}

TEST_CASE("a safe bound allows for integers that a double cannot hold") {
  // Both costs round down to 2^60, and the row's entries and side round so that it looks tighter.
  constexpr std::int64_t cost = (std::int64_t{1} << 60) + 100;
  constexpr std::int64_t size = (std::int64_t{1} << 59) + 65;
  LinearProgram program;
  program.add_row({-infinity, static_cast<double>(size + (size - 2))});
  for (const std::int64_t entry : {size, size - 2}) {
    const std::vector<Entry> entries{{0, static_cast<double>(entry)}};
    program.add_column(static_cast<double>(cost), {1, 1}, entries);
  }
  SafeBound safe;
  for (const double dual : {0.0, 1.0, 2.0, 1e9, -1.0, infinity, std::nan("")}) {
    const std::vector<double> duals{dual};
    CHECK(round_down(safe.compute(program, duals)) >= 2 * cost);
    CHECK_FALSE(safe.refutes(program, duals));
  }
}

}  // namespace
}  // namespace stowage::exact::linear
