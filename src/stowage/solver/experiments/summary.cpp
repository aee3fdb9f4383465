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
  std::vector<double> values;
  for (const Outcome* run : runs) {
    const std::optional<Decimal> value = run->ending.best();
    if (!value) continue;
    arm.best = values.empty() ? *value : std::max(arm.best, *value);
    values.push_back(value->to_double());
    if (succeeds(run->ending, summary)) ++successes;
  }
  arm.success = rate_of(successes, static_cast<int>(runs.size()));
  arm.placed = static_cast<int>(values.size());
  arm.value = quartiles(std::move(values));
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

/// The run must have had a gain by then.
double value_after(const Outcome& run, std::int64_t budget, Cost cost) {
  const auto later =
      std::partition_point(run.gains.begin(), run.gains.end(),
                           [&](const Gain& gain) { return spent(gain, cost) <= budget; });
  return std::prev(later)->value;
}

bool is_near_enough(double shortfall, const Summary& summary) {
  return shortfall * 100 <= summary.within.to_double() * std::abs(summary.yardstick.to_double());
}

/// What a run that succeeded had spent when it first did.
std::int64_t cost_of_success(const Outcome& run, const Summary& summary, Cost cost) {
  for (const Gain& gain : run.gains) {
    if (is_near_enough(summary.yardstick.to_double() - gain.value, summary))
      return spent(gain, cost);
  }
  return spent(run.ending, cost);
}

std::string percent_text(double share) { return std::to_string(std::lround(share * 100)); }

}  // namespace

Summary summarise(const Experiment& experiment, Decimal within) {
  Summary summary{.within = within};
  for (const auto& outcome : experiment.batch.outcomes) {
    if (!outcome) continue;
    const bool proves = outcome->ending.status == Status::optimal;
    if (&outcome == &experiment.search() && !proves) continue;
    if (const std::optional<Decimal> value = outcome->ending.best()) {
      summary.yardstick = summary.placed ? std::max(summary.yardstick, *value) : *value;
      summary.placed = true;
    }
    summary.proved = summary.proved || proves;
    summary.timed = summary.timed || outcome->ending.stop == Stop::time;
  }
  for (int arm = 0; arm < std::ssize(experiment.arms); ++arm) {
    summary.arms.push_back(summarise_arm(finished_runs(experiment, arm), summary));
  }
  return summary;
}

bool succeeds(const Ending& ending, const Summary& summary) {
  return ending.best() && is_near_enough((summary.yardstick - ending.value).to_double(), summary);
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
  std::vector<const Outcome*> runs = finished_runs(experiment, arm);
  std::erase_if(runs, [](const Outcome* run) { return run->gains.empty(); });
  if (runs.empty()) return {};
  std::int64_t first = 0;
  std::int64_t last = 0;
  for (const Outcome* run : runs) {
    first = std::max(first, spent(run->gains.front(), cost));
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

std::vector<SuccessPoint> success_curve(const Experiment& experiment, int arm,
                                        const Summary& summary, Cost cost) {
  const std::vector<const Outcome*> runs = finished_runs(experiment, arm);
  if (runs.empty()) return {};
  std::vector<std::int64_t> costs;
  std::int64_t last = 0;
  for (const Outcome* run : runs) {
    last = std::max(last, spent(run->ending, cost));
    if (succeeds(run->ending, summary)) costs.push_back(cost_of_success(*run, summary, cost));
  }
  std::sort(costs.begin(), costs.end());
  std::vector<SuccessPoint> curve(1);
  const auto add = [&](std::int64_t at, std::size_t successes) {
    if (curve.back().cost == static_cast<double>(at)) curve.pop_back();
    curve.push_back({.cost = static_cast<double>(at),
                     .share = static_cast<double>(successes) / static_cast<double>(runs.size())});
  };
  for (std::size_t index = 0; index < costs.size(); ++index) add(costs[index], index + 1);
  add(last, costs.size());
  return curve;
}

}  // namespace stowage
