#pragma once

#include <memory>

#include "stowage/model/placement.hpp"
#include "stowage/model/problem.hpp"
#include "stowage/model/result.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage {

/// Any method at work on one problem. It advances in small slices, and how the work is sliced
/// never changes the answer.
class Solver {
 public:
  /// `warm_start` is an earlier placement to begin from; it need not fit. Throws InputError for a
  /// bad problem, or for settings that need more than the memory budget.
  Solver(const Problem& problem, const Settings& settings, const Placement& warm_start = {});
  Solver(Solver&&) noexcept;
  Solver& operator=(Solver&&) noexcept;
  ~Solver();

  /// One generation of a GA, or one slice of another method. False once it has stopped.
  bool step();
  /// Works for about `seconds`. False once it has stopped.
  bool advance(double seconds);
  /// Stops, keeping the best so far.
  void cancel();

  /// An estimate from 0 to 1.
  double progress() const;
  /// The best so far, checked to fit, with a safe bound.
  Result result() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Runs a Solver until it stops.
Result solve(const Problem& problem, const Settings& settings, const Placement& warm_start = {});

}  // namespace stowage
