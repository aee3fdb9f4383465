#include "stowage/exact/mip/model_solver.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <vector>

#include "stowage/exact/mip/conflict_graph.hpp"
#include "stowage/model/random.hpp"

namespace stowage::exact::mip {
namespace {

constexpr std::int64_t below_all = -(std::int64_t{1} << 61);

/// Tries every value of every variable, and checks each row once its last variable is set.
class Enumeration {
 public:
  explicit Enumeration(const Model& model)
      : model_(&model), values_(model.size()), ending_(model.size()) {
    for (const Model::Row& row : model.rows) ending_[row.terms.back().variable].push_back(&row);
  }

  std::int64_t optimum(int variable = 0) {
    if (variable == model_->size()) return model_->constant;
    std::int64_t best = below_all;
    for (std::int64_t value = 0; value <= model_->ranges[variable].upper; ++value) {
      values_[variable] = value;
      const auto holds = [&](const Model::Row* row) {
        std::int64_t sum = 0;
        for (const Term& term : row->terms) sum += term.coefficient * values_[term.variable];
        return row->least <= sum && sum <= row->most;
      };
      if (!std::all_of(ending_[variable].begin(), ending_[variable].end(), holds)) continue;
      const std::int64_t rest = optimum(variable + 1);
      if (rest == below_all) continue;
      best = std::max(best, rest + value * model_->variables[variable].objective);
    }
    return best;
  }

 private:
  const Model* model_;
  Values values_;
  std::vector<std::vector<const Model::Row*>> ending_;
};

/// A number that with a large `scale` is too long for a double, though its last digit matters.
std::int64_t scaled_number(Random& random, int low, int high, std::int64_t scale) {
  const std::int64_t number = random.between(low, high) * scale;
  return scale > 1 ? number + random.below(3) : number;
}

void add_conflicts(Model& model, Random& random, double density) {
  for (int second = 1; second < model.size(); ++second) {
    for (int first = 0; first < second; ++first) {
      if (random.chance(density)) model.rows.push_back({{{first, 1}, {second, 1}}, -unlimited, 1});
    }
  }
}

/// A row of any shape on the first `size` variables.
Model::Row any_row(const Model& model, int size, Random& random, std::int64_t scale) {
  Model::Row row;
  std::int64_t reached = 0;
  const double share = random.chance(0.3) ? 2.0 / size : 0.8;
  const int largest = random.chance(0.3) ? 2 : 12;
  for (int variable = 0; variable < size; ++variable) {
    if (!random.chance(share) && !(row.terms.empty() && variable == size - 1)) continue;
    const std::int64_t coefficient =
        scaled_number(random, 1, largest, scale) * (random.chance(0.2) ? -1 : 1);
    row.terms.push_back({variable, coefficient});
    reached += coefficient * random.between(0, model.ranges[variable].upper);
  }
  const int kind = random.below(6);
  if (kind != 0) row.most = reached;
  if (kind <= 2) row.least = reached - (kind == 1 ? 0 : 5 * scale);
  return row;
}

/// Warehouses that are alike, or nearly, and share their units.
Model model_with_warehouses(Random& random, std::int64_t scale) {
  const int warehouses = 1 + random.below(3);
  const int units = 9 / warehouses + random.below(3);
  Model model{.constant = random.between(-9, 9)};
  for (int unit = 0; unit < units; ++unit) {
    model.variables.push_back(
        {scaled_number(random, -4, 20, scale), unit == 0 ? Model::none : unit, 0});
    model.ranges.push_back({0, random.chance(0.6) ? 1 : random.between(2, 3)});
  }
  for (int left = random.below(3); left >= 0; --left) {
    model.rows.push_back(any_row(model, units, random, random.chance(0.7) ? scale : 1));
  }
  add_conflicts(model, random, random.chance(0.5) ? 0 : 0.15);
  const std::vector<Model::Row> own_rows = model.rows;
  for (int warehouse = 1; warehouse < warehouses; ++warehouse) {
    for (int unit = 0; unit < units; ++unit) {
      model.variables.push_back(model.variables[unit]);
      model.variables.back().warehouse = warehouse;
      model.variables.back().objective += static_cast<int>(random.chance(0.03));
      model.ranges.push_back(model.ranges[unit]);
    }
    for (Model::Row row : own_rows) {
      for (Term& term : row.terms) term.variable += warehouse * units;
      if (row.most != unlimited && random.chance(0.05)) row.most += scale;
      model.rows.push_back(row);
    }
  }
  for (int unit = 1; unit < units && warehouses > 1; ++unit) {
    Model::Row row{.least = random.chance(0.2) ? 1 : -unlimited, .most = random.between(1, 3)};
    for (int at = unit; at < model.size(); at += units) row.terms.push_back({at, 1});
    model.rows.push_back(row);
  }
  if (random.chance(0.2)) model.rows.push_back(any_row(model, model.size(), random, scale));
  return model;
}

Model knapsack_with_conflicts(Random& random, std::int64_t scale) {
  const bool is_large = random.chance(0.1);
  const int items = is_large ? 70 : 12 + random.below(10);
  const bool correlated = random.chance(0.5);
  Model model;
  Model::Row capacity{.most = scaled_number(random, 10, 60, scale)};
  for (int item = 0; item < items; ++item) {
    const std::int64_t weight = scaled_number(random, 1, 12, scale);
    model.variables.push_back(
        {correlated ? weight + 2 * scale : scaled_number(random, -1, 12, scale), item, 0});
    model.ranges.push_back({0, 1});
    if (random.chance(0.95) || item == 0) capacity.terms.push_back({item, weight});
  }
  model.rows.push_back(capacity);
  add_conflicts(model, random, is_large ? 0.7 : 0.1 + 0.5 * random.fraction());
  return model;
}

void check_against(std::int64_t optimum, const Model& model, const TreeParameters& parameters,
                   std::int64_t cutoff) {
  ModelSolver solver(model, model.ranges, parameters, cutoff);
  bool is_safe = true;
  while (!solver.finished()) {
    if (const auto values = solver.advance())
      is_safe &= evaluate(model, *values) == solver.cutoff();
    is_safe &= solver.bound() >= optimum;
  }
  REQUIRE(is_safe);
  REQUIRE(solver.cutoff() == optimum);
}

void check_every_way(const Model& model, int seed) {
  const std::int64_t optimum = Enumeration(model).optimum();
  check_against(optimum, model, {}, below_all);
  // With a cutoff this close, reduced costs fix as much as they ever can.
  check_against(optimum, model, {.conflict_tree = seed % 2 == 0}, std::max(below_all, optimum - 1));
  check_against(optimum, model,
                {.memory_bytes = seed % 7 == 0 ? 0 : 1 << 20,
                 .totals = seed % 5 != 0,
                 .presolve = seed % 5 != 1,
                 .conflict_tree = seed % 5 != 2,
                 .symmetry = seed % 5 != 3,
                 .reduced_cost_fixing = seed % 5 != 4},
                below_all);
}

std::int64_t scale_for(int seed) { return seed % 3 == 0 ? (std::int64_t{1} << 51) + 12'345 : 1; }

TEST_CASE("Any small integer program is solved exactly, with a safe bound all the way") {
  for (int seed = 0; seed < 700; ++seed) {
    CAPTURE(seed);
    Random random(Random::mix(seed, 72));
    check_every_way(model_with_warehouses(random, scale_for(seed)), seed);
  }
}

TEST_CASE("A knapsack with conflicts is solved exactly, by cliques and by the relaxation") {
  int dense = 0;
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(Random::mix(seed, 73));
    const Model model = knapsack_with_conflicts(random, scale_for(seed));
    dense += dense_conflict_graph(model) ? 1 : 0;
    check_every_way(model, seed);
  }
  CHECK(dense > 40);
}

TEST_CASE("Rows that are too wide for 64 bits are still kept exactly") {
  constexpr std::int64_t size = std::int64_t{1} << 60;
  Model model;
  Model::Row row{.most = 2 * size + 2};
  for (int item = 0; item < 12; ++item) {
    model.variables.push_back({100 + item, item, 0});
    model.ranges.push_back({0, 1});
    row.terms.push_back({item, size + item});
  }
  model.rows.push_back(row);
  check_against(202, model, {}, below_all);
}

TEST_CASE("A quantity that a double cannot count is still filled to the last piece") {
  constexpr std::int64_t many = (std::int64_t{1} << 56) + 1;
  const Model model{.variables = {{3, 0, 0}, {1, 1, 0}},
                    .ranges = {{0, many}, {0, 5}},
                    .rows = {{{{0, 2}, {1, 1}}, -unlimited, 2 * many - 1}}};
  check_against(3 * (many - 1) + 1, model, {}, below_all);
}

TEST_CASE("A variable outside all conflicts is no clique") {
  const Model model{.variables = {{1, 0, 0}, {1, 1, 0}, {1, 2, 0}},
                    .ranges = {{0, 1}, {0, 1}, {0, 9}},
                    .rows = {{{{0, 1}, {1, 1}}, -unlimited, 1}}};
  check_against(10, model, {.presolve = false}, below_all);
}

}  // namespace
}  // namespace stowage::exact::mip
