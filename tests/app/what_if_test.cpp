#include "app/open_page.hpp"
#include "stowage/app/what_if/scenarios.hpp"
#include "support/oracle.hpp"

namespace stowage::app {
namespace {

using testing::OpenPage;

/// The best value with at least one piece of `unit`, for a problem without a horizon.
std::optional<Decimal> optimum_with(Problem problem, int unit) {
  const Decimal nothing_else(1'000'000);
  Unit piece = problem.units[unit];
  piece.quantity = 1;
  piece.value += nothing_else;
  if (problem.units[unit].quantity != unlimited) --problem.units[unit].quantity;
  problem.units.push_back(piece);
  const auto best = testing::oracle_optimum(problem);
  return best >= nothing_else ? std::optional(*best - nothing_else) : std::nullopt;
}

TEST_CASE_FIXTURE(OpenPage, "a pin is answered with what came in, what went out and the cost") {
  open(testing::three_units());
  application.pin(0, Rule::must);
  settle();
  const Difference change = difference(*application.best_known().previous(), *application.shown());
  CHECK(list_movements(change.came_in) == "A");
  CHECK(list_movements(change.went_out) == "B and C");
  CHECK(change.gain == Decimal(-2));
}

TEST_CASE_FIXTURE(OpenPage, "the cost of taking a unit and its entry value agree with the oracle") {
  Random random(9);
  int explained = 0;
  for (int round = 0; round < 200; ++round) {
    Problem problem = testing::mixed_problem(random);
    problem.horizon.reset();
    open(problem, {{"method", "auto"}});
    const auto best = application.shown();
    const int unit = random.below(static_cast<int>(problem.units.size()));
    if (!best->result.has_placement() || best->pieces[unit] > 0) continue;
    application.what_if().absence.start(best, unit);
    settle();
    const Absence& absence = application.what_if().absence.absence();
    const auto forced =
        problem.units[unit].quantity > 0 ? optimum_with(problem, unit) : std::nullopt;
    REQUIRE((absence.one && absence.one->obstacle.empty()) == forced.has_value());
    if (!forced) continue;
    ++explained;
    REQUIRE(absence.one->change.gain == *forced - best->result.value);
    problem.units[unit].value = *absence.entry_value;
    REQUIRE(optimum_with(problem, unit) >= best->result.value);
    if (*forced == best->result.value) continue;
    problem.units[unit].value += decimal("-0.000001");
    REQUIRE(optimum_with(problem, unit) < best->result.value);
  }
  CHECK(explained > 10);
}

TEST_CASE_FIXTURE(OpenPage, "the capacity study finds the limit that binds, and the true curve") {
  Problem problem = testing::three_units();
  problem.dimensions.emplace_back("volume");
  problem.warehouses[0].capacity.emplace_back(100);
  for (Unit& unit : problem.units) unit.size.emplace_back(1);
  open(problem);
  CapacityStudy& study = application.what_if().capacity;
  study.start(application.shown(), {Decimal(1), Decimal(1)}, 0);
  settle();
  CHECK(study.with_extra(0, 0)->value == Decimal(16));
  CHECK(study.with_extra(0, 1)->value == Decimal(12));
  REQUIRE(study.curve().size() == 20);
  for (int point = 0; point < 20; ++point) {
    problem.warehouses[0].capacity[0] = Decimal(point + 1);
    CHECK(study.curve()[point].value == testing::oracle_optimum(problem));
  }
}

TEST_CASE_FIXTURE(OpenPage, "scenarios are set side by side, and one can be gone back to") {
  open(testing::three_units());
  keep_scenario(workspace(), "Today", application.shown());
  application.pin(1, Rule::never);
  settle();
  keep_scenario(workspace(), next_scenario_name(workspace()), application.shown());
  const auto rows = tabulate(workspace().document().scenarios);
  CHECK(rows.at(0) == std::vector<std::string>{"Value", "12", "10"});
  CHECK(rows.at(1).back() == "−2");
  CHECK(rows.back() == std::vector<std::string>{"C", "in", "out"});
  restore_scenario(workspace(), 0);
  CHECK(workspace().problem() == testing::three_units());
}

}  // namespace
}  // namespace stowage::app
