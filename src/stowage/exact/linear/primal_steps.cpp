#include <algorithm>
#include <cmath>

#include "stowage/exact/linear/simplex.hpp"

namespace stowage::exact::linear {
namespace {

constexpr double least_primal_pivot = 1e-7;
/// How far Harris's ratio test lets a variable pass its bound.
constexpr double primal_leeway = 2e-9;

}  // namespace

int Simplex::choose_entering() {
  const double tolerance = dual_tolerance();
  int best = -1;
  double best_score = 0;
  for (int variable = 0; variable < variables(); ++variable) {
    const double gain = state_.reduced_costs[variable] * state_.directions[variable];
    if (gain > tolerance && gain * gain > best_score * devex_weights_[variable]) {
      best = variable;
      best_score = gain * gain / devex_weights_[variable];
    }
  }
  work_ += 2 * std::int64_t{variables()};
  return best;
}

/// The row that leaves, or -1 if `entering` reaches its other bound first.
int Simplex::primal_ratio_test(int entering) {
  breakpoints_.clear();
  double limit = infinity;
  for (int row = 0; row < rows(); ++row) {
    const double fall = pivot_column_[row] * state_.directions[entering];
    if (std::abs(fall) < least_primal_pivot) continue;
    const int variable = state_.basis[row];
    const double value = state_.values[variable];
    const double room =
        std::max(0.0, fall > 0 ? value - bounds_[variable].lower : bounds_[variable].upper - value);
    breakpoints_.push_back({room / std::abs(fall), std::abs(fall), row});
    limit = std::min(limit, (room + primal_leeway) / std::abs(fall));
    work_ += 10;
  }
  work_ += rows();
  if (bounds_[entering].upper - bounds_[entering].lower <= limit) return -1;
  Breakpoint best{0, 0, -1};
  for (const Breakpoint& point : breakpoints_) {
    if (point.ratio <= limit && point.pivot > best.pivot) best = point;
  }
  return best.variable;
}

Status Simplex::primal_iteration() {
  const int entering = choose_entering();
  // Dual steps confirm the optimum, and are also the way out of a long stall.
  if (entering < 0 || stalls_ > 100 + 2 * rows()) {
    start_dual();
    return Status::running;
  }
  compute_pivot_column(entering);
  const int row = primal_ratio_test(entering);
  if (row < 0) {
    if (bounds_[entering].upper - bounds_[entering].lower == infinity) return Status::failed;
    place(entering, state_.sides[entering] == Side::lower ? Side::upper : Side::lower);
    return Status::running;
  }
  compute_pivot_row(row);
  if (std::abs(pivot_row_[entering]) < least_primal_pivot / 2) {
    state_.stale = true;
    return state_.updates > 0 ? Status::running : Status::failed;
  }
  const double scale =
      std::min(1e12, devex_weights_[entering] / (pivot_column_[row] * pivot_column_[row]));
  for (int variable = 0; variable < variables(); ++variable) {
    const double entry = pivot_row_[variable];
    devex_weights_[variable] = std::max(devex_weights_[variable], entry * entry * scale);
  }
  devex_weights_[state_.basis[row]] = std::max(1.0, scale);
  state_.weights[entering] = 1;
  work_ += variables();
  const bool falls = pivot_column_[row] * state_.directions[entering] > 0;
  exchange(row, entering, falls ? Side::lower : Side::upper);
  return Status::running;
}

}  // namespace stowage::exact::linear
