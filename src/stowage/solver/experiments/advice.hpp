#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "stowage/solver/experiments/statistics.hpp"
#include "stowage/solver/experiments/tables.hpp"
#include "stowage/solver/experiments/trial.hpp"

namespace stowage {

/// How some settings did on the fresh seeds. Their only stop is the race's evaluation limit.
struct Finalist {
  Settings settings{};
  std::vector<Gain> last_gains{};  ///< By seed.

  /// How many runs found a placement. The medians are of those.
  int placed() const;
  double median_value() const;
  double median_evaluations_to_best() const;
};

/// What a race found. The duels are the winner's against the current settings.
struct Advice {
  enum class Verdict : std::uint8_t {
    better,     ///< The winner finds more valuable placements.
    sooner,     ///< It finds as valuable ones with fewer evaluations.
    no_better,  ///< Any lead that it has could be luck.
  };

  Finalist current{};
  Finalist winner{};
  Duel by_value{};
  Duel by_value_then_speed{};

  Verdict verdict() const;
};

/// The word used in JSON.
std::string_view name_of(Advice::Verdict verdict);

/// The verdict with its evidence, in two or three sentences.
std::string explain(const Advice& advice);

/// The settings in which the winner differs, then the figures of both.
TextTable advice_table(const Advice& advice);

}  // namespace stowage
