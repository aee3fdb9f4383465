// Figures of experiments in which values are negative and some runs find nothing.
#include <doctest/doctest.h>

#include "stowage/solver/experiments/tables.hpp"

namespace stowage {
namespace {

Outcome placed(const std::vector<Gain>& gains) {
  return {.ending = {.status = Status::feasible,
                     .value = Decimal::nearest(gains.back().value),
                     .evaluations = 1000},
          .gains = gains};
}

/// Four runs: two reach -100, one stops at -104, and one finds no placement.
Experiment costly_experiment() {
  Experiment experiment = plan_experiment({{"method", "classic"}}, {}, 4);
  experiment.batch.outcomes = {
      std::nullopt,
      placed({{.evaluations = 100, .value = -103}, {.evaluations = 700, .value = -100}}),
      placed({{.evaluations = 300, .value = -100}}), placed({{.evaluations = 200, .value = -104}}),
      Outcome{.ending = {.evaluations = 1200}}};
  return experiment;
}

TEST_CASE("A run without a placement is a failure, and never a value of 0") {
  const Experiment experiment = costly_experiment();
  const Summary summary = summarise(experiment);
  CHECK(summary.yardstick == Decimal(-100));
  CHECK(summary_table(experiment, summary)[1] ==
        std::vector<std::string>{"Classic", "4 (1 found none)", "-100", "-102 to -100", "-100",
                                 "50% (15–85%)", "1,000"});
  CHECK(runs_csv(experiment, summary).find("\n4,unknown,,0,") != std::string::npos);
  CHECK(band_of(experiment, 0, Cost::evaluations).back().value == summary.arms[0].value);
}

TEST_CASE("The share of runs that have reached the target rises as each one does") {
  const Experiment experiment = costly_experiment();
  CHECK(success_csv(experiment, summarise(experiment)) ==
        "evaluations,success_rate\n0,0\n300,0.25\n700,0.5\n1200,0.5\n");
  CHECK(success_csv(experiment, summarise(experiment, Decimal(3))) ==
        "evaluations,success_rate\n0,0\n100,0.25\n300,0.5\n1200,0.5\n");
}

}  // namespace
}  // namespace stowage
