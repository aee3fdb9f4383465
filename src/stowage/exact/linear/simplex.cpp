// The program and its basis. dual_steps.cpp and primal_steps.cpp hold the iterations.
#include "stowage/exact/linear/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace stowage::exact::linear {

Simplex::Simplex(LinearProgram program) : program_(std::move(program)) {
  for (int column = 0; column < program_.columns(); ++column) {
    insert_variable(column, program_.column_bounds(column), Side::lower);
    largest_cost_ = std::max(largest_cost_, std::abs(program_.cost(column)));
  }
  for (int row = 0; row < program_.rows(); ++row) adopt_row(row);
}

int Simplex::add_row(Interval bounds, std::span<const Entry> entries) {
  const int row = program_.add_row(bounds, entries);
  adopt_row(row);
  return row;
}

int Simplex::add_column(double cost, Interval bounds, std::span<const Entry> entries) {
  const int column = program_.add_column(cost, bounds, entries);
  insert_variable(column, bounds, Side::lower);
  for (int& variable : state_.basis) variable += variable >= column ? 1 : 0;
  work_ += 100 + 2 * rows() + 10 * std::ssize(entries);
  set_cost(column, cost);
  return column;
}

void Simplex::set_column_bounds(int column, Interval bounds) {
  program_.set_column_bounds(column, bounds);
  set_bounds(column, bounds);
}

void Simplex::set_row_bounds(int row, Interval bounds) {
  program_.set_row_bounds(row, bounds);
  state_.stale = true;
  state_.phase = Phase::undecided;
  set_bounds(slack(row), {-bounds.upper * scales_[row], -bounds.lower * scales_[row]});
}

void Simplex::set_cost(int column, double cost) {
  program_.set_cost(column, cost);
  largest_cost_ = std::max(largest_cost_, std::abs(cost));
  state_.stale = true;
  state_.phase = Phase::undecided;
  attempts_ = 0;
}

void Simplex::set_basis(std::span<const int> basic_columns, std::span<const int> tight_rows) {
  for (std::size_t at = 0; at < basic_columns.size(); ++at) {
    place(slack(tight_rows[at]), Side::lower);
    state_.basis[tight_rows[at]] = basic_columns[at];
    state_.sides[basic_columns[at]] = Side::basic;
  }
}

std::span<const double> Simplex::duals() {
  duals_.resize(rows());
  for (int row = 0; row < rows(); ++row) {
    duals_[row] = (state_.shifts[slack(row)] - state_.reduced_costs[slack(row)]) * scales_[row];
  }
  work_ += rows();
  return duals_;
}

void Simplex::save() {
  saved_ = state_;
  work_ += 60 + 2 * variables() + state_.inverse.size() / 2;
}

void Simplex::restore() {
  state_ = saved_;
  work_ += 60 + 2 * variables() + state_.inverse.size() / 2;
}

double Simplex::dual_tolerance() const { return largest_cost_ > 0 ? 1e-10 * largest_cost_ : 1e-10; }

double Simplex::violation(int variable) const {
  const double value = state_.values[variable];
  const double excess =
      value - std::min(std::max(value, bounds_[variable].lower), bounds_[variable].upper);
  return std::abs(excess) > 1e-8 + 1e-11 * std::abs(value) ? excess : 0;
}

void Simplex::insert_variable(int variable, Interval bounds, Side side) {
  const auto insert = [&](auto& list, auto item) { list.insert(list.begin() + variable, item); };
  insert(bounds_, bounds);
  insert(state_.sides, side);
  insert(state_.directions, side == Side::lower && bounds.lower < bounds.upper ? 1.0 : 0.0);
  insert(state_.values, side == Side::lower ? bounds.lower : 0.0);
  insert(state_.reduced_costs, 0.0);
  insert(state_.weights, 1.0);
  insert(state_.shifts, 0.0);
  // Primal steps need every row to hold, and a weight for every variable.
  if (state_.phase == Phase::primal) state_.phase = Phase::undecided;
  state_.stale = true;
  attempts_ = 0;
  work_ += 40;
}

void Simplex::adopt_row(int row) {
  double largest = 0;
  for (const Entry& entry : program_.row(row)) largest = std::max(largest, std::abs(entry.value));
  const double scale = largest > 0 ? 1 / largest : 1;
  const Interval bounds = program_.row_bounds(row);
  scales_.push_back(scale);
  insert_variable(slack(row), {-bounds.upper * scale, -bounds.lower * scale}, Side::basic);
  state_.basis.push_back(slack(row));
  state_.pending.push_back(0);
  work_ += 10 * std::ssize(program_.row(row));
}

void Simplex::set_bounds(int variable, Interval bounds) {
  bounds_[variable] = bounds;
  attempts_ = 0;
  work_ += 10;
  if (state_.phase == Phase::primal) state_.phase = Phase::undecided;
  Side side = state_.sides[variable];
  if (side == Side::basic) return;
  const double reduced_cost = state_.reduced_costs[variable];
  if (state_.phase == Phase::dual && std::abs(reduced_cost) > dual_tolerance()) {
    side = reduced_cost > 0 ? Side::upper : Side::lower;
  }
  place(variable, side);
}

void Simplex::place(int variable, Side side) {
  const auto [lower, upper] = bounds_[variable];
  if (lower == -infinity) side = Side::upper;
  if (upper == infinity) side = Side::lower;
  const double value = side == Side::lower ? lower : upper;
  const double move = value - state_.values[variable];
  const double direction = side == Side::lower ? 1 : -1;
  state_.sides[variable] = side;
  state_.directions[variable] = lower < upper ? direction : 0;
  state_.values[variable] = value;
  if (move == 0) return;
  state_.objective += move * state_.reduced_costs[variable];
  scatter(variable, move, state_.pending);
}

void Simplex::scatter(int variable, double factor, std::vector<double>& vector) {
  if (variable >= program_.columns()) {
    vector[variable - program_.columns()] += factor;
    return;
  }
  for (const auto& [row, value] : program_.column(variable)) {
    vector[row] += factor * value * scales_[row];
  }
  work_ += 10 + std::ssize(program_.column(variable));
}

void Simplex::follow_moves() {
  std::vector<double>& pending = state_.pending;
  work_ += rows() / 2;
  if (std::all_of(pending.begin(), pending.end(), [](double move) { return move == 0; })) return;
  work_ += rows() + state_.inverse.forward(pending);
  for (int row = 0; row < rows(); ++row) {
    state_.values[state_.basis[row]] -= std::exchange(pending[row], 0);
  }
}

void Simplex::refactorise() {
  basic_columns_.clear();
  tight_rows_.clear();
  for (int row = 0; row < rows(); ++row) {
    if (state_.basis[row] < program_.columns()) basic_columns_.push_back(state_.basis[row]);
    if (is_tight(row)) tight_rows_.push_back(row);
  }
  work_ += factoriser_.factorise(program_, scales_, basic_columns_, tight_rows_, state_.inverse);
  for (const int column : basic_columns_) state_.sides[column] = Side::lower;
  for (int row = 0; row < rows(); ++row) {
    const int column = factoriser_.column_of(row);
    const int variable = column == Factoriser::no_column ? slack(row) : column;
    state_.basis[row] = variable;
    state_.sides[variable] = Side::basic;
    state_.directions[variable] = 0;
  }
  for (const int column : basic_columns_) {
    if (is_basic(column)) continue;
    place(column, Side::lower);
    state_.phase = Phase::undecided;
  }
  state_.updates = 0;
  state_.stale = false;
  recompute();
}

void Simplex::recompute() {
  const auto cost = [&](int variable) {
    return state_.shifts[variable] + (variable < program_.columns() ? program_.cost(variable) : 0);
  };
  inverse_row_.resize(rows());
  for (int row = 0; row < rows(); ++row) inverse_row_[row] = cost(state_.basis[row]);
  work_ += state_.inverse.backward(inverse_row_);
  price(inverse_row_);
  std::fill(state_.pending.begin(), state_.pending.end(), 0);
  state_.objective = 0;
  for (int variable = 0; variable < variables(); ++variable) {
    if (state_.sides[variable] == Side::basic) {
      state_.values[variable] = 0;
      state_.reduced_costs[variable] = 0;
      continue;
    }
    state_.reduced_costs[variable] = cost(variable) - pivot_row_[variable];
    if (state_.values[variable] == 0) continue;
    state_.objective += state_.reduced_costs[variable] * state_.values[variable];
    scatter(variable, state_.values[variable], state_.pending);
  }
  work_ += 4 * std::int64_t{variables()};
  follow_moves();
}

void Simplex::price(std::span<const double> row_weights) {
  pivot_row_.assign(variables(), 0);
  for (int row = 0; row < rows(); ++row) {
    if (std::abs(row_weights[row]) <= EtaFile::negligible) continue;
    pivot_row_[slack(row)] = row_weights[row];
    const double factor = row_weights[row] * scales_[row];
    for (const auto& [column, value] : program_.row(row)) pivot_row_[column] += factor * value;
    work_ += 8 + std::ssize(program_.row(row));
  }
  work_ += rows() + variables() / 4;
}

void Simplex::compute_pivot_row(int row) {
  inverse_row_.assign(rows(), 0);
  inverse_row_[row] = 1;
  work_ += state_.inverse.backward(inverse_row_);
  price(inverse_row_);
}

void Simplex::compute_pivot_column(int variable) {
  pivot_column_.assign(rows(), 0);
  scatter(variable, 1, pivot_column_);
  work_ += state_.inverse.forward(pivot_column_);
}

void Simplex::exchange(int row, int entering, Side leaving_side) {
  const int leaving = state_.basis[row];
  const Interval bounds = bounds_[leaving];
  const double target = leaving_side == Side::lower ? bounds.lower : bounds.upper;
  const double step = (state_.values[leaving] - target) / pivot_column_[row];
  for (int other = 0; other < rows(); ++other) {
    const double entry = pivot_column_[other];
    if (std::abs(entry) <= EtaFile::negligible || other == row) continue;
    state_.values[state_.basis[other]] -= step * entry;
    state_.inverse.push(other, entry);
    work_ += 4;
  }
  state_.inverse.close(row, pivot_column_[row]);
  state_.values[entering] += step;
  state_.values[leaving] = target;

  const double gain = step * state_.reduced_costs[entering];
  state_.objective += gain;
  stalls_ = std::abs(gain) > dual_tolerance() ? 0 : stalls_ + 1;
  const double dual_step = state_.reduced_costs[entering] / pivot_row_[entering];
  if (dual_step != 0) {
    double* const reduced_costs = state_.reduced_costs.data();
    const double* const entries = pivot_row_.data();
    const int count = variables();
    for (int at = 0; at < count; ++at) reduced_costs[at] -= dual_step * entries[at];
  }
  state_.reduced_costs[entering] = 0;
  state_.reduced_costs[leaving] = -dual_step;

  state_.basis[row] = entering;
  state_.sides[entering] = Side::basic;
  state_.directions[entering] = 0;
  place(leaving, leaving_side);
  ++iterations_;
  work_ += 60 + rows() + variables() / 2;

  // The row and the column find the pivot in two ways, so a difference shows lost accuracy.
  const double drift = std::abs(pivot_row_[entering] - pivot_column_[row]);
  const int most_updates = std::min(60, 16 + rows() / 6);
  state_.stale = ++state_.updates >= most_updates || drift > 1e-8 * std::abs(pivot_column_[row]);
}

Status Simplex::solve(std::int64_t work, double cutoff) {
  const std::int64_t start = work_;
  Status status = iterate(cutoff);
  while (status == Status::running && work_ - start < work) status = iterate(cutoff);
  return status;
}

Status Simplex::iterate(double cutoff) {
  work_ += 20;
  if (state_.stale) refactorise();
  follow_moves();
  if (++attempts_ > 1000 + 20 * variables()) return Status::failed;
  if (state_.phase == Phase::undecided) {
    const auto holds = [&](int variable) { return violation(variable) == 0; };
    // From a basis of slacks, long dual steps move many columns at once.
    const bool has_begun = attempts_ > 1 || !basic_columns_.empty() || iterations_ > 0;
    if (has_begun && std::all_of(state_.basis.begin(), state_.basis.end(), holds)) {
      state_.phase = Phase::primal;
      devex_weights_.assign(variables(), 1);
      stalls_ = 0;
    } else {
      start_dual();
    }
  }
  if (state_.phase == Phase::primal) return primal_iteration();
  if (state_.objective < cutoff && !state_.shifted) return Status::cut_off;
  return dual_iteration();
}

}  // namespace stowage::exact::linear
