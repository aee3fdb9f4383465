#include "stowage/solver/experiments/advice.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace stowage {
namespace {

std::string score_text(const Duel& duel) {
  return "won on " + grouped(duel.wins) + ", lost on " + grouped(duel.losses) + " and tied on " +
         grouped(duel.ties);
}

template <typename Number>
double median_of(const std::vector<Gain>& gains, Number Gain::*field) {
  std::vector<double> sample;
  sample.reserve(gains.size());
  for (const Gain& gain : gains) {
    if (gain.found()) sample.push_back(static_cast<double>(gain.*field));
  }
  return quartiles(sample).median;
}

}  // namespace

int Finalist::placed() const {
  return static_cast<int>(std::count_if(last_gains.begin(), last_gains.end(),
                                        [](const Gain& gain) { return gain.found(); }));
}

double Finalist::median_value() const { return median_of(last_gains, &Gain::value); }

double Finalist::median_evaluations_to_best() const {
  return median_of(last_gains, &Gain::evaluations);
}

Advice::Verdict Advice::verdict() const {
  if (by_value.won()) return Verdict::better;
  const bool as_good = by_value.wins >= by_value.losses;
  const bool quicker = winner.median_evaluations_to_best() < current.median_evaluations_to_best();
  return as_good && quicker && by_value_then_speed.won() ? Verdict::sooner : Verdict::no_better;
}

std::string_view name_of(Advice::Verdict verdict) {
  constexpr auto names = std::to_array<std::string_view>({"better", "sooner", "no-better"});
  return names.at(static_cast<std::size_t>(verdict));
}

std::string explain(const Advice& advice) {
  const Duel& duel = advice.by_value;
  const std::string evidence = "Of " + grouped(duel.wins + duel.losses + duel.ties) +
                               " fresh seeds, at " + grouped(advice.current.settings.evaluations) +
                               " evaluations a run, the winner of the race ";
  switch (advice.verdict()) {
    case Advice::Verdict::better:
      return "Other settings find better placements. " + evidence + score_text(duel) + ".";
    case Advice::Verdict::sooner:
      return "Other settings find as good placements sooner. " + evidence +
             score_text(advice.by_value_then_speed) + ", counting speed where values were equal.";
    case Advice::Verdict::no_better: break;
  }
  return "Keep the current settings: nothing was shown to be better. " + evidence +
         score_text(duel) + ".";
}

TextTable advice_table(const Advice& advice) {
  TextTable table{{"Setting", "Current", "Winner"}};
  const auto add_row = [&](std::string_view label, const auto& text) {
    table.push_back({std::string(label), text(advice.current), text(advice.winner)});
  };
  for (const Setting& setting : setting_table()) {
    const auto text = [&](const Finalist& side) { return display_text(setting, side.settings); };
    if (text(advice.current) != text(advice.winner)) add_row(setting.label, text);
  }
  if (advice.current.placed() < std::ssize(advice.current.last_gains) ||
      advice.winner.placed() < std::ssize(advice.winner.last_gains)) {
    add_row("Runs with a placement", [](const Finalist& side) { return grouped(side.placed()); });
  }
  add_row("Median value", [](const Finalist& side) {
    return side.placed() > 0 ? Decimal::nearest(side.median_value()).grouped() : "–";
  });
  add_row("Evaluations to its best", [](const Finalist& side) {
    return side.placed() > 0 ? grouped(std::llround(side.median_evaluations_to_best())) : "–";
  });
  return table;
}

}  // namespace stowage
