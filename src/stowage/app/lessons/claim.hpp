#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "stowage/solver/experiments/experiment.hpp"
#include "stowage/solver/experiments/statistics.hpp"

namespace stowage::app {

/// A figure of a finished run.
enum class Measure : std::uint8_t {
  value,
  evaluations,
  last_gain,     ///< The generation that brought its best placement.
  mean_fitness,  ///< Of the last population.
  diversity,     ///< Of the last population, in percent.
  front_area
};

std::string_view label_of(Measure measure);
double figure_of(const Ending& ending, Measure measure);

/// One statement on two arms of an experiment, which their runs can refute.
struct Claim {
  enum class Expectation : std::uint8_t {
    higher,  ///< The first arm leads on more seeds than luck explains.
    alike    ///< Their medians are within 1% of each other.
  };

  std::string says{};
  Measure measure = Measure::value;
  int first = 0;
  int second = 1;
  Expectation expectation = Expectation::higher;
};

struct Finding {
  bool holds = false;
  Duel duel{};  ///< The first arm's against the second.
  double first_median = 0;
  double second_median = 0;
  bool is_lower = false;  ///< The first arm lost too often for that to be luck.
};

/// `experiment` must be complete.
Finding examine(const Claim& claim, const Experiment& experiment);

}  // namespace stowage::app
