#include "stowage/app/lessons/claim.hpp"

#include <cmath>

namespace stowage::app {
namespace {

double measured(const Ending& ending, Measure measure) {
  switch (measure) {
    case Measure::evaluations: return static_cast<double>(ending.evaluations);
    case Measure::last_gain: return static_cast<double>(ending.last_gain.generation);
    case Measure::mean_fitness: return ending.mean_fitness;
    case Measure::diversity: return ending.diversity;
    case Measure::value: break;
  }
  return ending.value.to_double();
}

}  // namespace

Finding examine(const Claim& claim, const Experiment& experiment) {
  Finding finding;
  std::vector<double> firsts;
  std::vector<double> seconds;
  for (int seed = 0; seed < experiment.seeds; ++seed) {
    const auto figure_of = [&](int arm) {
      return measured(experiment.outcome(arm, seed).value().ending, claim.measure);
    };
    firsts.push_back(figure_of(claim.first));
    seconds.push_back(figure_of(claim.second));
    finding.duel.add(firsts.back() - seconds.back());
  }
  finding.first_median = quartiles(firsts).median;
  finding.second_median = quartiles(seconds).median;
  constexpr double likeness = 0.01;
  finding.holds = claim.expectation == Claim::Expectation::higher
                      ? finding.duel.won()
                      : std::abs(finding.first_median - finding.second_median) <=
                            likeness * finding.second_median;
  return finding;
}

}  // namespace stowage::app
