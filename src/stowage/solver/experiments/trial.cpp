#include "stowage/solver/experiments/trial.hpp"

#include <algorithm>

#include "stowage/genetic/overlap.hpp"
#include "stowage/genetic/run.hpp"
#include "stowage/model/stopwatch.hpp"
#include "stowage/solver/experiments/exact_front.hpp"

namespace stowage {
namespace {

/// Whether two gains are too close to tell apart on a plot of the whole run.
bool are_close(const Gain& earlier, const Gain& later) {
  constexpr int resolution = 32;
  return (later.generation - earlier.generation) * resolution <= later.generation;
}

void measure(const genetic::IslandState& state, Ending& ending) {
  const genetic::Population& population = state.population;
  double total = 0;
  for (int rank = 0; rank < population.size(); ++rank) {
    total += static_cast<double>(population.score(rank).fitness);
  }
  const double step = state.encoding().instance().value_step.to_double();
  ending.mean_fitness = total * step / std::max(population.size(), 1);
  ending.diversity = genetic::diversity(state.encoding(), population);
}

std::vector<FrontPoint> front_of(const Instance& instance, const Result& result) {
  std::int64_t load = 0;
  for (const auto& [unit, warehouse, pieces] : result.placement) {
    load += instance.size(unit, warehouse)[0] * pieces;
  }
  return {{.value = result.value, .load = instance.size_steps[0] * load}};
}

}  // namespace

void Batch::add(const Trial& trial) {
  trials.push_back(trial);
  outcomes.emplace_back();
}

int Batch::finished() const {
  return static_cast<int>(std::count_if(outcomes.begin(), outcomes.end(),
                                        [](const auto& outcome) { return outcome.has_value(); }));
}

TrialRun::TrialRun(const Problem& problem, const Trial& trial)
    : trial_(trial), solver_(problem, trial.settings) {
  for (const Warehouse& warehouse : problem.warehouses) {
    capacity_ += warehouse.capacity.at(0) * warehouse.count;
  }
}

std::optional<Outcome> TrialRun::advance(double seconds) {
  const Stopwatch stopwatch;
  do {
    // One slice, not one step, which would pass over the first population.
    const bool goes_on = solver_.advance(0);
    note_gain();
    if (!goes_on || ++slices_ == trial_.slices) return conclude();
  } while (stopwatch.seconds() < seconds);
  return std::nullopt;
}

void TrialRun::note_gain() {
  const Standing standing = solver_.standing();
  if (!standing.value) return;
  const Gain gain{.generation = standing.generations,
                  .evaluations = standing.evaluations,
                  .value = standing.value->to_double()};
  std::vector<Gain>& gains = outcome_.gains;
  if (!gains.empty() && gain.value <= gains.back().value) return;
  if (gains.size() > 1 && are_close(gains[gains.size() - 2], gain)) gains.pop_back();
  gains.push_back(gain);
  const std::int64_t limit = trial_.settings.evaluations;
  if (limit == 0 || gain.evaluations <= limit) outcome_.ending.last_gain = gain;
}

Outcome TrialRun::conclude() {
  const Result result = solver_.result();
  Ending& ending = outcome_.ending;
  ending.status = result.status;
  ending.stop = result.stop;
  ending.value = result.has_placement() ? result.value : Decimal();
  ending.generations = result.generations;
  ending.evaluations = result.evaluations;
  const genetic::Run* run = solver_.evolution();
  if (run != nullptr && run->is_initialised()) measure(run->islands().front().state(), ending);
  if (run != nullptr && result.has_placement()) {
    const Instance& instance = run->plan()->encoding->instance();
    ending.front_area =
        front_area(result.front.empty() ? front_of(instance, result) : result.front, capacity_);
  }
  return outcome_;
}

}  // namespace stowage
