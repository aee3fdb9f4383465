#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "stowage/exact/linear/linear_program.hpp"

namespace stowage::exact::linear {

/// The Lagrangian bound of a program at some duals, with its rounding errors bounded and added
/// (Neumaier and Shcherbina, 2004). It holds for any duals at all, so a fault in finding them can
/// weaken it but never falsify it.
class SafeBound {
 public:
  /// Returns `bound()`. A dual is positive for a row's upper side and negative for its lower side.
  /// One that is not finite, or whose side is infinite, counts as 0.
  double compute(const LinearProgram& program, std::span<const double> duals);
  /// Whether `farkas_ray` proves that the program has no solution. It spoils the other results.
  bool refutes(const LinearProgram& program, std::span<const double> farkas_ray);

  /// No solution is worth more.
  double bound() const { return bound_; }
  /// If positive, each step of `column` down from its upper bound lowers `bound()` by this much.
  /// If negative, each step up from its lower bound does. `bound()` covers its rounding error.
  double reduced_cost(int column) const { return reduced_costs_[column]; }
  /// The work of the last call, in about nanoseconds.
  std::int64_t work() const { return work_; }

 private:
  double evaluate(const LinearProgram& program, std::span<const double> duals);

  std::vector<double> reduced_costs_;
  std::vector<double> magnitudes_;  ///< The size of what went into each reduced cost.
  double bound_ = infinity;
  std::int64_t work_ = 0;
};

/// `bound` rounded down to an integer, and kept within 2^62 of zero.
std::int64_t round_down(double bound);

}  // namespace stowage::exact::linear
