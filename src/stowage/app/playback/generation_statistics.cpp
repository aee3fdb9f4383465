#include "stowage/app/playback/generation_statistics.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "stowage/genetic/overlap.hpp"

namespace stowage::app {

Sample statistics_of(const genetic::IslandState& state) {
  const genetic::Population& population = state.population;
  const double step = state.encoding().instance().value_step.to_double();
  const auto measured = [step](std::optional<std::int64_t> steps) {
    return steps ? static_cast<double>(*steps) * step : std::numeric_limits<double>::quiet_NaN();
  };
  // The floor under fitness must not lift a worthless genome above the best value.
  const auto height = [&](const genetic::Score& score) {
    return measured(std::min(score.fitness, score.value));
  };
  std::optional<std::int64_t> best;
  double total = 0;
  for (int rank = 0; rank < population.size(); ++rank) {
    const genetic::Score& score = population.score(rank);
    if (score.fits()) best = std::max(best.value_or(score.value), score.value);
    total += height(score);
  }
  return {.generation = state.generation,
          .evaluations = state.evaluations,
          .redone = state.redone,
          .record = measured(state.record.best()),
          .best = measured(best),
          .mean = total / population.size(),
          .worst = height(population.score(population.size() - 1)),
          .diversity = genetic::diversity(state.encoding(), population),
          .similarity = state.similarity};
}

void add_generation(History& history, std::span<const Sample> islands, double seconds) {
  Sample all = islands.front();
  std::vector<double> bests{all.best};
  for (const Sample& island : islands.subspan(1)) {
    all.evaluations += island.evaluations;
    all.redone += island.redone;
    all.record = std::fmax(all.record, island.record);
    all.best = std::fmax(all.best, island.best);
    all.mean += island.mean;
    all.worst = std::fmin(all.worst, island.worst);
    all.diversity += island.diversity;
    all.similarity += island.similarity;
    bests.push_back(island.best);
  }
  for (double* sum : {&all.mean, &all.diversity, &all.similarity})
    *sum /= static_cast<double>(islands.size());
  all.seconds = seconds;
  history.add(all, bests);
}

}  // namespace stowage::app
