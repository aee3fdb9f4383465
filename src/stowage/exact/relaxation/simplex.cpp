#include "stowage/exact/relaxation/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "stowage/model/random.hpp"

namespace stowage::exact {
namespace {

constexpr double perturbation = 1e-9;
constexpr double pivot_tolerance = 1e-9;
constexpr double infinity = std::numeric_limits<double>::infinity();

}  // namespace

Simplex::Simplex(const Program& program)
    : rows_(program.rows()),
      scales_(rows_, 1),
      key_variable_of_(program.decisions().size()),
      amounts_(rows_),
      direction_(rows_),
      column_(rows_),
      tied_(program.decisions().size()) {
  for (const Program::Option& option : program.options()) {
    program.for_each_row(option, [&](int row, std::int64_t size) {
      scales_[row] = std::max(scales_[row], static_cast<double>(size));
    });
  }
  Random random(1);
  for (const Program::Option& option : program.options()) {
    const auto value = static_cast<double>(option.value);
    costs_.push_back(value + (value + 1) * perturbation * random.fraction());
    total_value_ += value * static_cast<double>(program.decisions()[option.decision].pieces);
    double& span = spans_.emplace_back();
    program.for_each_row(option, [&](int row, std::int64_t size) {
      span = std::max(span, static_cast<double>(size) / scales_[row]);
    });
  }
  basis_.leaders.resize(rows_);
  basis_.prices.resize(rows_);
  basis_.inverse.resize(rows_ * rows_);
  for (int row = 0; row < rows_; ++row) {
    basis_.basic.push_back(~row);
    inverse_row(row)[row] = 1 / scales_[row];
  }
  resume(program);
}

void Simplex::resume(const Program& program) {
  iterations_left_ = 100 + 100 * rows_;
  farkas_ray_.clear();
  program.charge(basis_.prices, charges_);
  for (const int decision : program.open()) {
    key_variable_of_[decision] = best_option(program, decision);
    tied_[decision] = false;
  }
  for (int row = 0; row < rows_; ++row) {
    const int decision = decision_at(program, row);
    if (decision < 0) continue;
    key_variable_of_[decision] = basis_.leaders[row];
    tied_[decision] = true;
  }
  rest_.assign(program.room().begin(), program.room().end());
  tolerance_ = 1e-9;
  for (int row = 0; row < rows_; ++row) {
    if (basis_.basic[row] >= 0)
      tolerance_ = std::max(tolerance_, 1e-14 * rest_[row] / scales_[row]);
  }
  for (const int decision : program.open()) {
    const auto pieces = static_cast<double>(program.decisions()[decision].pieces);
    program.for_each_row(
        program.options()[key_variable_of_[decision]],
        [&](int row, std::int64_t size) { rest_[row] -= pieces * static_cast<double>(size); });
  }
}

bool Simplex::iterate(const Program& program) {
  const Violation violation = worst_violation(program);
  if (violation.row < 0 || iterations_left_-- <= 0) return false;
  if (violation.of_key_variable) exchange_with_key_variable(program, violation.row);
  aim(program, violation);
  Breakpoint entering;
  if (!find_entering(program, -std::abs(violation.amount), entering)) return false;

  for (int row = 0; row < rows_; ++row) basis_.prices[row] += entering.step * direction_[row];
  for (const int decision : program.open()) {
    const Program::Choice& choice = program.decisions()[decision];
    for (int option = choice.first; option < choice.end; ++option) {
      charges_[option] += entering.step * rates_[option];
    }
  }
  pivot(program, violation.row, entering.entering);
  return true;
}

void Simplex::solution(const Program& program, std::vector<Share>& shares) const {
  shares.clear();
  for (const int decision : program.open()) {
    shares.push_back({key_variable_of_[decision], key_variable_amount(program, decision)});
  }
  for (int row = 0; row < rows_; ++row) {
    const int decision = decision_at(program, row);
    if (decision >= 0 && program.decisions()[decision].pieces > 0) {
      shares.push_back({basis_.basic[row], amounts_[row]});
    }
  }
}

bool Simplex::is_basic(int variable) const {
  return std::find(basis_.basic.begin(), basis_.basic.end(), variable) != basis_.basic.end();
}

/// The decision of the option that is basic in `row`, or -1 for a slack.
int Simplex::decision_at(const Program& program, int row) const {
  return basis_.basic[row] < 0 ? -1 : program.options()[basis_.basic[row]].decision;
}

double Simplex::key_variable_amount(const Program& program, int decision) const {
  auto amount = static_cast<double>(program.decisions()[decision].pieces);
  if (!tied_[decision]) return amount;
  for (int row = 0; row < rows_; ++row) {
    if (decision_at(program, row) == decision) amount -= amounts_[row];
  }
  return amount;
}

/// Makes `option` the key variable of its decision.
void Simplex::set_key_variable(const Program& program, int option) {
  const int decision = program.options()[option].decision;
  const auto pieces = static_cast<double>(program.decisions()[decision].pieces);
  program.for_each_row(
      program.options()[key_variable_of_[decision]],
      [&](int row, std::int64_t size) { rest_[row] += pieces * static_cast<double>(size); });
  program.for_each_row(program.options()[option], [&](int row, std::int64_t size) {
    rest_[row] -= pieces * static_cast<double>(size);
  });
  key_variable_of_[decision] = option;
}

int Simplex::best_option(const Program& program, int decision) const {
  const Program::Choice& choice = program.decisions()[decision];
  int best = choice.first;
  double best_gain = -infinity;
  for (int option = choice.first; option < choice.end; ++option) {
    const double gain = costs_[option] - charges_[option];
    if (program.options()[option].allowed && gain > best_gain) {
      best = option;
      best_gain = gain;
    }
  }
  return best;
}

/// Updates the amounts, and chooses among those out of range by the steepest edge.
Simplex::Violation Simplex::worst_violation(const Program& program) {
  for (int row = 0; row < rows_; ++row) {
    const double* inverse = inverse_row(row);
    amounts_[row] = 0;
    for (int other = 0; other < rows_; ++other) amounts_[row] += inverse[other] * rest_[other];
  }
  Violation worst;
  double worst_score = 0;
  const auto consider = [&](int variable, const Violation& violation) {
    const bool forbidden = variable >= 0 && !program.options()[variable].allowed;
    if ((forbidden ? std::abs(violation.amount) : -violation.amount) <= tolerance_) return;
    double length = 0;
    for (int other = 0; other < rows_; ++other) {
      const double entry = inverse_row(violation.row)[other] * scales_[other];
      length += entry * entry;
    }
    if (const double score = violation.amount * violation.amount / length; score > worst_score) {
      worst = violation;
      worst_score = score;
    }
  };
  for (int row = 0; row < rows_; ++row) {
    consider(basis_.basic[row], {row, false, amounts_[row]});
    if (const int decision = decision_at(program, row); decision >= 0) {
      consider(key_variable_of_[decision], {row, true, key_variable_amount(program, decision)});
    }
  }
  return worst;
}

/// Lets the option in `row` lead, and puts its old key variable in that row.
void Simplex::exchange_with_key_variable(const Program& program, int row) {
  const int decision = decision_at(program, row);
  const int option = std::exchange(basis_.basic[row], key_variable_of_[decision]);
  set_key_variable(program, option);
  std::fill(column_.begin(), column_.end(), 0);
  for (int other = 0; other < rows_; ++other) {
    if (decision_at(program, other) != decision) continue;
    basis_.leaders[other] = option;
    for (int entry = 0; entry < rows_; ++entry) column_[entry] -= inverse_row(other)[entry];
  }
  std::copy(column_.begin(), column_.end(), inverse_row(row));
}

/// Sets the direction in which the prices drive out the violating variable and keep all other ties.
void Simplex::aim(const Program& program, const Violation& violation) {
  least_rate_ = 0;
  for (int row = 0; row < rows_; ++row) {
    direction_[row] = inverse_row(violation.row)[row] * (violation.amount < 0 ? 1 : -1);
    least_rate_ = std::max(least_rate_, pivot_tolerance * std::abs(direction_[row]) * scales_[row]);
  }
  program.charge(direction_, rates_);
}

/// Adds the first option that overtakes the decision's key variable, if any does.
void Simplex::add_breakpoint(const Program& program, int decision) {
  const Program::Choice& choice = program.decisions()[decision];
  const int key_variable = key_variable_of_[decision];
  const double key_variable_gain = costs_[key_variable] - charges_[key_variable];
  Breakpoint first{infinity, 0};
  for (int option = choice.first; option < choice.end; ++option) {
    const double pace = rates_[key_variable] - rates_[option];
    const double lag = std::max(0.0, key_variable_gain - (costs_[option] - charges_[option]));
    if (pace <= least_rate_ * (spans_[key_variable] + spans_[option]) || lag >= first.step * pace)
      continue;
    if (program.options()[option].allowed && !(tied_[decision] && is_basic(option))) {
      first = {lag / pace, option};
    }
  }
  if (first.step < infinity) breakpoints_.push_back(first);
}

/// Walks along the direction, changing key variables, for as long as the bound falls; `slope` is
/// the rate at which it starts to. False if it falls for ever.
bool Simplex::find_entering(const Program& program, double slope, Breakpoint& entering) {
  breakpoints_.clear();
  for (int row = 0; row < rows_; ++row) {
    if (direction_[row] * scales_[row] < -least_rate_ && !is_basic(~row)) {
      breakpoints_.push_back({std::max(0.0, basis_.prices[row]) / -direction_[row], ~row});
    }
  }
  for (const int decision : program.open()) add_breakpoint(program, decision);
  const auto later = [](const Breakpoint& left, const Breakpoint& right) {
    return left.step != right.step ? left.step > right.step : left.entering > right.entering;
  };
  std::make_heap(breakpoints_.begin(), breakpoints_.end(), later);
  while (!breakpoints_.empty()) {
    std::pop_heap(breakpoints_.begin(), breakpoints_.end(), later);
    entering = breakpoints_.back();
    breakpoints_.pop_back();
    if (entering.entering < 0) return true;
    const int decision = program.options()[entering.entering].decision;
    slope += static_cast<double>(program.decisions()[decision].pieces) *
             (rates_[key_variable_of_[decision]] - rates_[entering.entering]);
    if (slope >= -tolerance_ || tied_[decision]) return true;
    set_key_variable(program, entering.entering);
    const std::size_t count = breakpoints_.size();
    add_breakpoint(program, decision);
    if (breakpoints_.size() > count)
      std::push_heap(breakpoints_.begin(), breakpoints_.end(), later);
  }
  const double far = entering.step + 4 * (total_value_ + 1) / -slope;
  for (int row = 0; row < rows_; ++row) {
    farkas_ray_.push_back(basis_.prices[row] + far * direction_[row]);
  }
  return false;
}

void Simplex::pivot(const Program& program, int row, int entering) {
  const int left = decision_at(program, row);
  std::fill(column_.begin(), column_.end(), 0);
  const auto add_to_column = [&](int entry, double size) {
    for (int other = 0; other < rows_; ++other) column_[other] += inverse_row(other)[entry] * size;
  };
  if (entering < 0) {
    add_to_column(~entering, scales_[~entering]);
  } else {
    const int decision = program.options()[entering].decision;
    tied_[decision] = true;
    basis_.leaders[row] = key_variable_of_[decision];
    program.for_each_row(program.options()[entering], [&](int entry, std::int64_t size) {
      add_to_column(entry, static_cast<double>(size));
    });
    program.for_each_row(
        program.options()[key_variable_of_[decision]],
        [&](int entry, std::int64_t size) { add_to_column(entry, -static_cast<double>(size)); });
  }
  basis_.basic[row] = entering;

  double* pivot_row = inverse_row(row);
  for (int entry = 0; entry < rows_; ++entry) pivot_row[entry] /= column_[row];
  for (int other = 0; other < rows_; ++other) {
    if (other == row || column_[other] == 0) continue;
    double* target = inverse_row(other);
    for (int entry = 0; entry < rows_; ++entry) target[entry] -= column_[other] * pivot_row[entry];
  }

  if (left < 0) return;
  tied_[left] = std::any_of(basis_.basic.begin(), basis_.basic.end(), [&](int variable) {
    return variable >= 0 && program.options()[variable].decision == left;
  });
  if (!tied_[left] && !program.options()[key_variable_of_[left]].allowed) {
    set_key_variable(program, best_option(program, left));
  }
}

}  // namespace stowage::exact
