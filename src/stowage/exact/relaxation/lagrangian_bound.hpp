#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "stowage/exact/relaxation/program.hpp"

namespace stowage::exact {

/// The Lagrangian bound of a program at some prices for its rows. It holds for any prices at all,
/// so a fault or a rounding error in finding them can weaken it but never falsify it. Its own
/// rounding errors are bounded and added.
class LagrangianBound {
 public:
  /// Prices that are negative or not finite count as 0.
  void compute(const Program& program, std::span<const double> prices);

  /// No solution is worth more. Negative if none exists.
  std::int64_t bound() const;

  /// How much each piece that takes an allowed `option` of an open decision lowers the bound.
  double reduced_cost(int option) const { return reduced_costs_[option]; }
  /// The most that a solution worth `value` can lose in all.
  double gap(std::int64_t value) const {
    return surplus_ - static_cast<double>(value - committed_value_);
  }

  // The names of version 1.0.
  void appraise(const Program& program, std::span<const double> prices) {
    compute(program, prices);
  }
  double loss(int option) const { return reduced_cost(option); }
  double leeway(std::int64_t value) const { return gap(value); }

 private:
  std::vector<double> prices_;
  std::vector<double> charges_;
  std::vector<double> reduced_costs_;
  std::int64_t committed_value_ = 0;
  double surplus_ = 0;  ///< The bound on what the open decisions add.
};

/// How many of `pieces` pieces that each lose `reduced_cost` stay within `gap`, never too few.
std::int64_t affordable_pieces(double gap, double reduced_cost, std::int64_t pieces);

}  // namespace stowage::exact
