#include "stowage/solver/experiments/summary.hpp"

#include <algorithm>
#include <cmath>

#include "stowage/model/input_error.hpp"

namespace stowage {
namespace {

std::vector<const Outcome*> finished_runs(const Experiment& experiment, int arm) {
  std::vector<const Outcome*> runs;
  for (int seed = 0; seed < experiment.seeds; ++seed) {
    if (const auto& outcome = experiment.outcome(arm, seed)) runs.push_back(&*outcome);
  }
  return runs;
}

template <typename Measure>
Quartiles quartiles_over(const std::vector<const Outcome*>& runs, Measure measure) {
  std::vector<double> sample;
  sample.reserve(runs.size());
  for (const Outcome* run : runs) sample.push_back(static_cast<double>(measure(*run)));
  return quartiles(std::move(sample));
}

ArmSummary summarise_arm(const std::vector<const Outcome*>& runs, const Summary& summary) {
  ArmSummary arm;
  int successes = 0;
  for (const Outcome* run : runs) {
    arm.best = std::max(arm.best, run->ending.value);
    if (succeeds(run->ending, summary)) ++successes;
  }
  arm.success = rate_of(successes, static_cast<int>(runs.size()));
  arm.value = quartiles_over(runs, [](const Outcome& run) { return run.ending.value.to_double(); });
  arm.median_generations =
      quartiles_over(runs, [](const Outcome& run) { return run.ending.generations; }).median;
  arm.median_evaluations =
      quartiles_over(runs, [](const Outcome& run) { return run.ending.evaluations; }).median;
  return arm;
}

std::int64_t spent(const Gain& gain, Cost cost) {
  return cost == Cost::generations ? gain.generation : gain.evaluations;
}

std::int64_t spent(const Ending& ending, Cost cost) {
  return cost == Cost::generations ? ending.generations : ending.evaluations;
}

double value_after(const Outcome& run, std::int64_t budget, Cost cost) {
  const auto later =
      std::partition_point(run.gains.begin(), run.gains.end(),
                           [&](const Gain& gain) { return spent(gain, cost) <= budget; });
  return later == run.gains.begin() ? 0 : std::prev(later)->value;
}

std::string percent_text(double share) { return std::to_string(std::lround(share * 100)); }

}  // namespace

Summary summarise(const Experiment& experiment, Decimal within) {
  Summary summary{.within = within};
  for (const auto& outcome : experiment.batch.outcomes) {
    if (!outcome) continue;
    const bool proves = outcome->ending.status == Status::optimal;
    if (&outcome == &experiment.search() && !proves) continue;
    summary.yardstick = std::max(summary.yardstick, outcome->ending.value);
    summary.proved = summary.proved || proves;
    summary.placed = summary.placed || !outcome->gains.empty();
    summary.timed = summary.timed || outcome->ending.stop == Stop::time;
  }
  for (int arm = 0; arm < std::ssize(experiment.arms); ++arm) {
    summary.arms.push_back(summarise_arm(finished_runs(experiment, arm), summary));
  }
  return summary;
}

bool succeeds(const Ending& ending, const Summary& summary) {
  if (ending.status != Status::optimal && ending.status != Status::feasible) return false;
  const double shortfall = (summary.yardstick - ending.value).to_double();
  return shortfall * 100 <= summary.within.to_double() * summary.yardstick.to_double();
}

Decimal read_nearness(std::string_view text) {
  const DecimalReading reading = read_decimal(text.substr(0, text.find_last_not_of("% ") + 1));
  if (!reading.ok() || reading.number < Decimal() || reading.number > Decimal(100)) {
    throw InputError("within must be a percentage from 0 to 100, not " + in_quotes(text));
  }
  return reading.number;
}

std::string success_note(const Summary& summary) {
  if (!summary.placed) return "No run has found a placement.";
  const std::string nearness =
      summary.within == Decimal() ? "reaches " : "comes within " + summary.within.text() + "% of ";
  return "A run succeeds if it " + nearness +
         (summary.proved ? "the optimum, " : "the best of all runs, ") +
         summary.yardstick.grouped() + ". Brackets hold 95% intervals.";
}

std::string rate_text(const Rate& rate) {
  return percent_text(rate.share) + "% (" + percent_text(rate.low) + "–" + percent_text(rate.high) +
         "%)";
}

std::vector<BandPoint> band_of(const Experiment& experiment, int arm, Cost cost) {
  constexpr std::int64_t most_intervals = 120;
  const std::vector<const Outcome*> runs = finished_runs(experiment, arm);
  if (runs.empty()) return {};
  std::int64_t first = 0;
  std::int64_t last = 0;
  for (const Outcome* run : runs) {
    if (!run->gains.empty()) first = std::max(first, spent(run->gains.front(), cost));
    last = std::max(last, spent(run->ending, cost));
  }
  const std::int64_t intervals = std::clamp<std::int64_t>(last - first, 1, most_intervals);
  std::vector<BandPoint> band;
  for (std::int64_t point = 0; point <= intervals; ++point) {
    const std::int64_t budget = first + (last - first) * point / intervals;
    const auto value = [&](const Outcome& run) { return value_after(run, budget, cost); };
    band.push_back({.cost = static_cast<double>(budget), .value = quartiles_over(runs, value)});
  }
  return band;
}

}  // namespace stowage
