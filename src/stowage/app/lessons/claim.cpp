#include "stowage/app/lessons/claim.hpp"

#include <array>
#include <cmath>

namespace stowage::app {
double figure_of(const Ending& ending, Measure measure) {
  switch (measure) {
    case Measure::evaluations: return static_cast<double>(ending.evaluations);
    case Measure::last_gain: return static_cast<double>(ending.last_gain.generation);
    case Measure::mean_fitness: return ending.mean_fitness;
    case Measure::diversity: return ending.diversity * 100;
    case Measure::front_area: return ending.front_area;
    case Measure::value: break;
  }
  return ending.best() ? ending.value.to_double() : no_placement;
}

std::string_view label_of(Measure measure) {
  constexpr auto labels = std::to_array<std::string_view>(
      {"Best value", "Evaluations", "Last gain, generation", "Final mean fitness",
       "Final diversity, %", "Area under the front"});
  return labels.at(static_cast<std::size_t>(measure));
}

Finding examine(const Claim& claim, const Experiment& experiment) {
  Finding finding;
  std::vector<double> firsts;
  std::vector<double> seconds;
  for (int seed = 0; seed < experiment.seeds; ++seed) {
    const auto figure_at = [&](int arm) {
      return figure_of(experiment.outcome(arm, seed).value().ending, claim.measure);
    };
    firsts.push_back(figure_at(claim.first));
    seconds.push_back(figure_at(claim.second));
    finding.duel.add(firsts.back() == seconds.back() ? 0 : firsts.back() - seconds.back());
  }
  finding.first_median = quartiles(firsts).median;
  finding.second_median = quartiles(seconds).median;
  constexpr double likeness = 0.01;
  const Duel& duel = finding.duel;
  finding.is_lower = Duel{duel.losses, duel.wins, duel.ties}.won();
  const bool is_near = std::abs(finding.first_median - finding.second_median) <=
                       likeness * std::abs(finding.second_median);
  finding.holds = claim.expectation == Claim::Expectation::higher
                      ? duel.won()
                      : is_near && !duel.won() && !finding.is_lower;
  return finding;
}

}  // namespace stowage::app
