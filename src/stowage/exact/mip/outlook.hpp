#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "stowage/exact/mip/core.hpp"

namespace stowage::exact::mip {

/// How much slack the undecided pieces of a core are likely to need. Each move is taken to happen
/// at random, less often the more it costs (a Boltzmann distribution), and their sum to be normal.
class Outlook {
 public:
  /// With no piece undecided. A cost of `temperature` makes a move e times less likely.
  /// The slack that is left at the end has a variance of `spread` times the square of its mean.
  Outlook(const Core& core, double temperature, double spread);

  /// Makes `piece` undecided with a `sign` of 1, and decided again with -1.
  void include(const Core::Piece& piece, double sign);
  /// Must come between `include` and `standardise`.
  void factorise();

  /// The slack that the undecided pieces need on average, by shared row.
  std::span<const double> mean() const { return mean_; }
  /// Turns a difference in slack into independent standard deviations. Half of its squared length
  /// is then the logarithm of how unlikely it is.
  void standardise(std::span<double> difference) const;

 private:
  double temperature_;
  std::size_t rows_;
  std::vector<double> mean_;
  std::vector<double> floor_;  ///< The variance of the slack that is left at the end.
  std::vector<double> covariance_;
  std::vector<double> factor_;  ///< Cholesky's, below the diagonal.
};

}  // namespace stowage::exact::mip
