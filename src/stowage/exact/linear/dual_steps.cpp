#include <algorithm>
#include <cmath>
#include <iterator>

#include "stowage/exact/linear/simplex.hpp"
#include "stowage/model/random.hpp"

namespace stowage::exact::linear {
namespace {

constexpr double least_dual_pivot = 1e-9;
constexpr int most_dual_stalls = 40;

}  // namespace

void Simplex::start_dual() {
  state_.phase = Phase::dual;
  stalls_ = 0;
  const double tolerance = dual_tolerance();
  for (int variable = 0; variable < variables(); ++variable) {
    const double reduced_cost = state_.reduced_costs[variable];
    if (reduced_cost * state_.directions[variable] <= tolerance) continue;
    if (bounds_[variable].upper - bounds_[variable].lower < infinity) {
      place(variable, reduced_cost > 0 ? Side::upper : Side::lower);
    } else {
      state_.shifts[variable] -= reduced_cost;
      state_.reduced_costs[variable] = 0;
      state_.shifted = true;
    }
  }
  work_ += 2 * std::int64_t{variables()};
  follow_moves();
}

void Simplex::perturb() {
  Random random(static_cast<std::uint64_t>(iterations_));
  const double size = 1e4 * dual_tolerance();
  for (int variable = 0; variable < variables(); ++variable) {
    const double shift = -state_.directions[variable] * size * (1 + random.fraction());
    state_.shifts[variable] += shift;
    state_.reduced_costs[variable] += shift;
  }
  state_.shifted = true;
  stalls_ = 0;
  work_ += 4 * std::int64_t{variables()};
}

int Simplex::choose_leaving_row() {
  int best = -1;
  double best_score = 0;
  for (int row = 0; row < rows(); ++row) {
    const int variable = state_.basis[row];
    const double excess = violation(variable);
    if (excess * excess > best_score * state_.weights[variable]) {
      best = row;
      best_score = excess * excess / state_.weights[variable];
    }
  }
  work_ += 3 * std::int64_t{rows()};
  return best;
}

void Simplex::collect_breakpoints(double excess) {
  const double sign = excess > 0 ? 1 : -1;
  const double tolerance = dual_tolerance();
  const int count = variables();
  breakpoints_.resize(count + 1);
  // Without a branch here, as its outcome would be a coin toss.
  int found = 0;
  for (int variable = 0; variable < count; ++variable) {
    const double pivot = sign * pivot_row_[variable] * state_.directions[variable];
    breakpoints_[found].pivot = pivot;
    breakpoints_[found].variable = variable;
    found += pivot > least_dual_pivot ? 1 : 0;
  }
  // No step goes beyond a breakpoint that can take up the whole excess alone.
  double limit = infinity;
  int kept = 0;
  for (int at = 0; at < found; ++at) {
    const auto [unset, pivot, variable] = breakpoints_[at];
    const double loss =
        std::max(0.0, -state_.reduced_costs[variable] * state_.directions[variable]);
    if (loss > limit * pivot) continue;
    breakpoints_[kept++] = {loss / pivot, pivot, variable};
    if (pivot * (bounds_[variable].upper - bounds_[variable].lower) >= std::abs(excess)) {
      limit = std::min(limit, (loss + tolerance) / pivot);
    }
  }
  passed_.assign(breakpoints_.begin(), breakpoints_.begin() + kept);
  std::erase_if(passed_, [&](const Breakpoint& point) { return point.ratio > limit; });
  work_ += count + 3 * found + 10 * kept;
}

int Simplex::long_step(double excess) {
  collect_breakpoints(excess);
  const auto later = [](const Breakpoint& left, const Breakpoint& right) {
    if (left.ratio != right.ratio) return left.ratio > right.ratio;
    return left.pivot != right.pivot ? left.pivot < right.pivot : left.variable > right.variable;
  };
  // Breakpoints leave the heap for the back of the list, so the nearest ends up last.
  std::make_heap(passed_.begin(), passed_.end(), later);
  work_ += 8 * std::ssize(passed_);
  auto heap_end = passed_.end();
  double slope = std::abs(excess);
  double largest = 0;
  while (slope > 1e-9 && heap_end != passed_.begin()) {
    std::pop_heap(passed_.begin(), heap_end--, later);
    const Interval bounds = bounds_[heap_end->variable];
    slope -= heap_end->pivot * (bounds.upper - bounds.lower);
    largest = std::max(largest, heap_end->pivot);
    work_ += 40;
  }
  if (slope > 1e-9) return -1;

  // Harris's test: of the breakpoints that are as near as makes no difference, the largest pivot.
  const double tolerance = dual_tolerance();
  double limit = infinity;
  for (auto point = passed_.begin(); point <= heap_end; ++point) {
    limit = std::min(limit, point->ratio + tolerance / point->pivot);
  }
  for (auto point = passed_.begin(); point != heap_end; ++point) {
    const bool larger =
        point->pivot != heap_end->pivot ? point->pivot > heap_end->pivot : later(*heap_end, *point);
    if (larger && point->ratio <= limit) std::iter_swap(point, heap_end);
  }
  // A shorter step is better than a tiny pivot.
  while (heap_end->pivot < 1e-4 * largest) ++heap_end;
  for (auto point = heap_end + 1; point != passed_.end(); ++point) {
    place(point->variable,
          state_.sides[point->variable] == Side::lower ? Side::upper : Side::lower);
  }
  return heap_end->variable;
}

void Simplex::update_dual_weights(int row) {
  double weight = 0;
  for (const double entry : inverse_row_) weight += entry * entry;
  work_ += 2 * std::int64_t{rows()} + state_.inverse.forward(inverse_row_);
  const double reciprocal = 1 / pivot_column_[row];
  for (int other = 0; other < rows(); ++other) {
    if (pivot_column_[other] == 0) continue;
    const double ratio = pivot_column_[other] * reciprocal;
    double& target = state_.weights[state_.basis[other]];
    target = std::clamp(target + ratio * (ratio * weight - 2 * inverse_row_[other]), 1e-4, 1e20);
    work_ += 4;
  }
  state_.weights[state_.basis[row]] = std::clamp(weight * reciprocal * reciprocal, 1e-4, 1e20);
}

Status Simplex::dual_iteration() {
  if (stalls_ > most_dual_stalls) perturb();
  const int row = choose_leaving_row();
  if (row < 0) return finish_dual();
  const double excess = violation(state_.basis[row]);
  compute_pivot_row(row);
  const int entering = long_step(excess);
  if (entering < 0) {
    farkas_ray_.resize(rows());
    for (int at = 0; at < rows(); ++at) {
      farkas_ray_[at] = (excess > 0 ? -1 : 1) * pivot_row_[slack(at)] * scales_[at];
    }
    return Status::infeasible;
  }
  compute_pivot_column(entering);
  if (std::abs(pivot_column_[row]) < least_dual_pivot / 2) {
    state_.stale = true;
    state_.phase = Phase::undecided;
    return state_.updates > 0 ? Status::running : Status::failed;
  }
  follow_moves();
  update_dual_weights(row);
  state_.weights[entering] = state_.weights[state_.basis[row]];
  // A reduced cost that is slightly on the wrong side would make the step go backwards.
  if (state_.reduced_costs[entering] * state_.directions[entering] > 0) {
    state_.reduced_costs[entering] = 0;
  }
  exchange(row, entering, excess > 0 ? Side::upper : Side::lower);
  return Status::running;
}

Status Simplex::finish_dual() {
  if (!state_.shifted) return Status::optimal;
  std::fill(state_.shifts.begin(), state_.shifts.end(), 0);
  state_.shifted = false;
  state_.phase = Phase::undecided;
  recompute();
  return Status::running;
}

}  // namespace stowage::exact::linear
