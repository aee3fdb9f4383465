#pragma once

#include <vector>

namespace stowage {

/// The middle half of a sample.
struct Quartiles {
  double lower = 0;
  double median = 0;
  double upper = 0;

  bool operator==(const Quartiles&) const = default;
};

/// Interpolates between neighbours, as spreadsheets do. All zero for an empty sample.
Quartiles quartiles(std::vector<double> sample);

/// How often something happened, with the range in which its true chance lies.
struct Rate {
  int successes = 0;
  int trials = 0;
  double share = 0;
  double low = 0;
  double high = 1;

  bool operator==(const Rate&) const = default;
};

/// The interval is Wilson's at 95%, which stays honest at none and at all.
Rate rate_of(int successes, int trials);

/// How two contenders fared, seed by seed.
struct Duel {
  int wins = 0;
  int losses = 0;
  int ties = 0;

  /// Counts one seed on which the first contender led by `lead`.
  void add(double lead);
  /// The sign test: the chance of at least this many wins if neither is better.
  double chance_of_luck() const;
  /// Whether luck is too unlikely an explanation of the wins.
  bool won() const { return chance_of_luck() < significance; }

  bool operator==(const Duel&) const = default;

  static constexpr double significance = 0.01;
};

}  // namespace stowage
