#include "stowage/exact/relaxation/lagrangian_bound.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "stowage/model/limits.hpp"

namespace stowage::exact {
namespace {

/// Twice the relative error of one operation on doubles.
constexpr double epsilon = std::numeric_limits<double>::epsilon();
/// Low enough that no sum of priced sizes overflows.
constexpr double highest_price = 1e100;

}  // namespace

void LagrangianBound::compute(const Program& program, std::span<const double> prices) {
  prices_.clear();
  for (const double price : prices)
    prices_.push_back(price > 0 && price < highest_price ? price : 0);
  program.charge(prices_, charges_);
  reduced_costs_.resize(charges_.size());

  double sum = 0;
  double terms = 0;     // The size of what is added up.
  double operands = 0;  // The size of what went into each term.
  for (int row = 0; row < program.rows(); ++row) {
    const double term = prices_[row] * static_cast<double>(program.room()[row]);
    sum += term;
    terms += std::abs(term);
  }
  for (const int decision : program.open()) {
    const Program::Choice& choice = program.decisions()[decision];
    double best = -std::numeric_limits<double>::infinity();
    double largest = 0;
    for (int option = choice.first; option < choice.end; ++option) {
      if (!program.options()[option].allowed) continue;
      const auto value = static_cast<double>(program.options()[option].value);
      reduced_costs_[option] = charges_[option] - value;
      best = std::max(best, -reduced_costs_[option]);
      largest = std::max(largest, value + charges_[option]);
    }
    for (int option = choice.first; option < choice.end; ++option) reduced_costs_[option] += best;
    const auto pieces = static_cast<double>(choice.pieces);
    sum += pieces * best;
    terms += pieces * std::abs(best);
    operands += pieces * largest;
  }
  // A sum of n terms errs by less than n * epsilon / 2 times the sum of their sizes (Higham,
  // Accuracy and Stability of Numerical Algorithms, section 4.2). The spare operations cover the
  // conversions, and those of `reduced_cost` and `gap`.
  const double steps = program.rows() + 8;
  const auto count = static_cast<double>(program.open().size());
  surplus_ = sum + epsilon * ((steps + count) * terms + 2 * steps * operands);
  committed_value_ = program.committed_value();
}

std::int64_t LagrangianBound::bound() const {
  // Values are not negative, so neither is what the open decisions add to a solution.
  if (surplus_ < 0) return -1;
  return committed_value_ +
         static_cast<std::int64_t>(std::min(surplus_, static_cast<double>(limits::total)));
}

std::int64_t affordable_pieces(double gap, double reduced_cost, std::int64_t pieces) {
  if (gap < 0) return 0;
  const double generous = gap * (1 + 4 * epsilon);
  if (reduced_cost * static_cast<double>(pieces) <= generous) return pieces;
  return std::min(pieces, static_cast<std::int64_t>(generous / reduced_cost));
}

}  // namespace stowage::exact
