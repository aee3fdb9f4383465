#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "stowage/solver/solver.hpp"

namespace stowage {

/// One run among the many of an experiment or a race.
struct Trial {
  Settings settings{};
  /// Ends it after this many slices of work: a limit in which no clock has a part. 0 for none.
  std::int64_t slices = 0;
};

/// A moment at which a run's best value rose.
struct Gain {
  std::int64_t generation = 0;
  std::int64_t evaluations = 0;
  double value = 0;

  bool operator==(const Gain&) const = default;
};

/// How a trial ended. It is the same on every machine, unless a time limit stopped it.
struct Ending {
  Status status = Status::unknown;
  Stop stop = Stop::running;
  Decimal value{};  ///< 0 without a placement.
  std::int64_t generations = 0;
  std::int64_t evaluations = 0;
  /// The last gain within the evaluation limit, which a run passes to finish its generation.
  Gain last_gain{};
  /// These two are of a GA's last population, on its first island.
  double mean_fitness = 0;
  double diversity = 0;
};

struct Outcome {
  Ending ending{};
  /// In rising order. Gains that follow closely on one another late in a run are kept as one.
  std::vector<Gain> gains{};
};

/// Trials with their outcomes so far. They may be run in any order, anywhere.
struct Batch {
  std::vector<Trial> trials{};
  std::vector<std::optional<Outcome>> outcomes{};  ///< By trial.

  void add(const Trial& trial);
  int size() const { return static_cast<int>(trials.size()); }
  int finished() const;
  bool is_complete() const { return finished() == size(); }
};

/// A trial at work.
class TrialRun {
 public:
  /// Throws as Solver does.
  TrialRun(const Problem& problem, const Trial& trial);

  /// Works for about `seconds`. Gives the outcome once it has ended.
  std::optional<Outcome> advance(double seconds);

 private:
  void note_gain();
  Outcome conclude();

  Trial trial_;
  Solver solver_;
  std::int64_t slices_ = 0;
  Outcome outcome_;
};

}  // namespace stowage
