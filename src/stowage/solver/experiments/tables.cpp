#include "stowage/solver/experiments/tables.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>

namespace stowage {
namespace {

std::string plain(double number) { return Decimal::nearest(number).text(); }

/// No cell needs quotes: they are numbers and the words of the settings table.
std::string csv_row(const std::string& start, std::initializer_list<std::string> cells) {
  std::string row = start;
  for (const std::string& cell : cells) row.append(cell).append(",");
  row.back() = '\n';
  return row;
}

std::string factor_headings(const Experiment& experiment) {
  std::string cells;
  for (const Factor& factor : experiment.factors) cells.append(factor.setting->key).append(",");
  return cells;
}

std::string factor_cells(const Experiment& experiment, int arm) {
  std::string cells;
  for (const Factor& factor : experiment.factors) {
    cells.append(text_of(*factor.setting, experiment.arms[arm].settings)).append(",");
  }
  return cells;
}

std::string method_label(const Result& result) {
  return display_text(*find_setting("method"), resolve({{"method", result.method}}));
}

std::string_view ending_text(const Result& result) {
  if (result.status == Status::optimal) return "proved optimal";
  if (result.status == Status::infeasible) return "proved impossible";
  switch (result.stop) {
    case Stop::generations: return "generation limit";
    case Stop::evaluations: return "evaluation limit";
    case Stop::time: return "out of time";
    case Stop::memory: return "out of memory";
    default: return name_of(result.stop);
  }
}

/// Of the results that have a placement.
std::optional<Decimal> lowest_bound(const std::vector<Result>& results) {
  std::optional<Decimal> lowest;
  for (const Result& result : results) {
    if (result.has_placement()) lowest = std::min(lowest.value_or(result.bound), result.bound);
  }
  return lowest;
}

}  // namespace

TextTable comparison_table(const std::vector<Result>& results) {
  const Decimal bound = lowest_bound(results).value_or(Decimal());
  TextTable table{{"Method", "Ending", "Value", "Gap", "Time"}};
  for (const Result& result : results) {
    const bool placed = result.has_placement();
    table.push_back({method_label(result), std::string(ending_text(result)),
                     placed ? result.value.grouped() : "–",
                     placed ? gap_text(result.value, bound) : "–",
                     result.stop == Stop::refused ? "–" : duration_text(result.seconds)});
  }
  return table;
}

std::vector<std::string> comparison_notes(const std::vector<Result>& results) {
  std::vector<std::string> notes;
  if (const std::optional<Decimal> bound = lowest_bound(results)) {
    const bool reached = std::any_of(results.begin(), results.end(), [&](const Result& result) {
      return result.has_placement() && result.value == *bound;
    });
    notes.push_back(
        (reached ? "Gaps are to the optimum, " : "Gaps are to the best proved bound, ") +
        bound->grouped() + ".");
  }
  for (const Result& result : results) {
    if (result.reason.empty()) continue;
    const std::string subject =
        result.stop == Stop::refused ? method_label(result) + " refused" : "Impossible";
    const std::string note = subject + ": " + result.reason + ".";
    if (std::find(notes.begin(), notes.end(), note) == notes.end()) notes.push_back(note);
  }
  return notes;
}

std::string duration_text(double seconds) {
  const double amount = seconds < 1 ? seconds * 1000 : seconds;
  const double steps = amount < 1 ? 100 : amount < 10 ? 10 : 1;
  return plain(std::max(std::round(amount * steps), 1.0) / steps) + (seconds < 1 ? " ms" : " s");
}

TextTable summary_table(const Experiment& experiment, const Summary& summary) {
  std::string varied;
  for (const Factor& factor : experiment.factors) {
    varied.append(varied.empty() ? "" : ", ").append(factor.setting->label);
  }
  TextTable table{{varied.empty() ? "Settings" : varied, "Runs", "Median", "Middle half", "Best",
                   "Success", "Evaluations"}};
  // Interpolation makes quarters, which would clutter a column of large whole values.
  const auto shown = [&](double value) {
    return Decimal::nearest(std::abs(summary.yardstick.to_double()) >= 1000 ? std::round(value)
                                                                            : value)
        .grouped();
  };
  for (std::size_t index = 0; index < summary.arms.size(); ++index) {
    const ArmSummary& arm = summary.arms[index];
    if (arm.success.trials == 0) continue;
    const auto if_placed = [&](const std::string& text) { return arm.placed > 0 ? text : "–"; };
    const std::string failures = " (" + grouped(arm.success.trials - arm.placed) + " found none)";
    const char* const dash = arm.value.lower < 0 ? " to " : "–";
    table.push_back(
        {experiment.arms[index].label,
         grouped(arm.success.trials) + (arm.placed < arm.success.trials ? failures : ""),
         if_placed(shown(arm.value.median)),
         if_placed(shown(arm.value.lower) + dash + shown(arm.value.upper)),
         if_placed(arm.best.grouped()), rate_text(arm.success),
         grouped(std::llround(arm.median_evaluations))});
  }
  return table;
}

std::string summary_csv(const Experiment& experiment, const Summary& summary) {
  std::string csv = factor_headings(experiment) +
                    "runs,lower_quartile,median,upper_quartile,best,successes,success_rate,"
                    "success_low,success_high,median_generations,median_evaluations\n";
  for (int index = 0; index < std::ssize(summary.arms); ++index) {
    const ArmSummary& arm = summary.arms[index];
    if (arm.success.trials == 0) continue;
    const auto if_placed = [&](const std::string& text) { return arm.placed > 0 ? text : ""; };
    csv += csv_row(factor_cells(experiment, index),
                   {std::to_string(arm.success.trials), if_placed(plain(arm.value.lower)),
                    if_placed(plain(arm.value.median)), if_placed(plain(arm.value.upper)),
                    if_placed(arm.best.text()), std::to_string(arm.success.successes),
                    plain(arm.success.share), plain(arm.success.low), plain(arm.success.high),
                    plain(arm.median_generations), plain(arm.median_evaluations)});
  }
  return csv;
}

std::string success_csv(const Experiment& experiment, const Summary& summary) {
  std::string csv = factor_headings(experiment) + "evaluations,success_rate\n";
  for (int arm = 0; arm < std::ssize(experiment.arms); ++arm) {
    for (const auto& [cost, share] : success_curve(experiment, arm, summary)) {
      csv += csv_row(factor_cells(experiment, arm), {plain(cost), plain(share)});
    }
  }
  return csv;
}

std::string runs_csv(const Experiment& experiment, const Summary& summary) {
  std::string csv =
      factor_headings(experiment) + "seed,status,value,success,generations,evaluations,stop\n";
  for (int arm = 0; arm < std::ssize(experiment.arms); ++arm) {
    for (int seed = 0; seed < experiment.seeds; ++seed) {
      const auto& outcome = experiment.outcome(arm, seed);
      if (!outcome) continue;
      const Ending& ending = outcome->ending;
      csv += csv_row(factor_cells(experiment, arm),
                     {std::to_string(experiment.arms[arm].settings.seed + seed),
                      std::string(name_of(ending.status)), ending.best() ? ending.value.text() : "",
                      succeeds(ending, summary) ? "1" : "0", std::to_string(ending.generations),
                      std::to_string(ending.evaluations), std::string(name_of(ending.stop))});
    }
  }
  return csv;
}

}  // namespace stowage
