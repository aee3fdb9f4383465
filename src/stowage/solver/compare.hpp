#pragma once

#include <optional>
#include <span>
#include <vector>

#include "stowage/solver/solver.hpp"

namespace stowage {

/// Every method, in the order in which they are compared.
std::span<const Method> compared_methods();

/// The settings with which `method` is compared: its defaults with `choices` laid over them, and a
/// time limit of 2 seconds unless one is chosen.
Settings compared_settings(Method method, const Choices& choices);

/// Runs every method on one problem, one after the other.
class Comparison {
 public:
  /// Throws InputError for a bad problem or setting.
  Comparison(Problem problem, const Choices& choices);

  /// Works for about `seconds`. False once all methods have stopped.
  bool advance(double seconds);
  /// Stops the method at work, keeping its best, and starts no more.
  void cancel();

  double progress() const;
  /// One for each method that has stopped. A method that would pass the memory budget is refused.
  const std::vector<Result>& results() const { return results_; }

 private:
  void start_next();

  Problem problem_;
  std::vector<Settings> settings_;
  std::optional<Solver> solver_;
  std::vector<Result> results_;
};

}  // namespace stowage
