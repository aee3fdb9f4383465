#include "stowage/exact/linear/safe_bound.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>

namespace stowage::exact::linear {

double SafeBound::compute(const LinearProgram& program, std::span<const double> duals) {
  reduced_costs_.resize(program.columns());
  magnitudes_.resize(program.columns());
  for (int column = 0; column < program.columns(); ++column) {
    reduced_costs_[column] = program.cost(column);
    magnitudes_[column] = std::abs(program.cost(column));
  }
  bound_ = evaluate(program, duals);
  return bound_;
}

bool SafeBound::refutes(const LinearProgram& program, std::span<const double> farkas_ray) {
  // Without costs, every solution is worth 0.
  reduced_costs_.assign(program.columns(), 0);
  magnitudes_.assign(program.columns(), 0);
  bound_ = infinity;
  return evaluate(program, farkas_ray) < 0;
}

double SafeBound::evaluate(const LinearProgram& program, std::span<const double> duals) {
  // Between these, no product overflows or underflows.
  constexpr double least_dual = 1e-100;
  constexpr double greatest_dual = 1e100;
  constexpr double epsilon = std::numeric_limits<double>::epsilon();

  work_ = 20 + program.rows() + 3 * std::int64_t{program.columns()};
  double sum = 0;
  double partial_sums = 0;  // Each addition errs by at most epsilon / 2 times its result.
  double operands = 0;      // The size of what went into the terms.
  int priced_rows = 0;
  for (int row = 0; row < program.rows(); ++row) {
    const double dual = duals[row];
    const bool usable = std::abs(dual) > least_dual && std::abs(dual) < greatest_dual;
    if (!usable) continue;
    const double side = dual > 0 ? program.row_bounds(row).upper : program.row_bounds(row).lower;
    if (std::abs(side) == infinity) continue;
    ++priced_rows;
    sum += dual * side;
    partial_sums += std::abs(sum);
    operands += std::abs(dual * side);
    for (const Entry& entry : program.row(row)) {
      const double charge = dual * entry.value;
      reduced_costs_[entry.index] -= charge;
      magnitudes_[entry.index] += std::abs(charge);
    }
    work_ += 5 + std::ssize(program.row(row));
  }
  for (int column = 0; column < program.columns(); ++column) {
    const auto [lower, upper] = program.column_bounds(column);
    sum += std::max(reduced_costs_[column] * lower, reduced_costs_[column] * upper);
    partial_sums += std::abs(sum);
    operands += magnitudes_[column] * std::max(std::abs(lower), std::abs(upper));
  }
  // A sum of n terms errs by less than n * epsilon / 2 times the sum of their sizes (Higham,
  // Accuracy and Stability of Numerical Algorithms, section 4.2). The spare operations cover the
  // conversions from integers, the products, and the last addition.
  return sum + epsilon * (partial_sums + (priced_rows + 12) * operands);
}

std::int64_t round_down(double bound) {
  constexpr double limit = 0x1p62;
  return static_cast<std::int64_t>(bound < limit ? std::floor(std::max(bound, -limit)) : limit);
}

}  // namespace stowage::exact::linear
