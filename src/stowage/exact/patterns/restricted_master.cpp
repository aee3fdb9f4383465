#include "stowage/exact/patterns/restricted_master.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace stowage::exact {

namespace {

constexpr double least_share = 1e-5;

linear::Interval column_bounds(bool usable) { return {0, usable ? linear::infinity : 0}; }

}  // namespace

void RestrictedMaster::build(const Residual& residual, const WarmStart& start, double penalty) {
  linear::LinearProgram program;
  for (const auto& [least, most] : residual.ranges) {
    program.add_row({static_cast<double>(std::min(least, most)), static_cast<double>(most)});
  }
  const auto add_single = [&](double cost, bool usable, int row, double entry) {
    program.add_column(cost, column_bounds(usable), std::array{linear::Entry{row, entry}});
  };
  for (int row = 0; row < rows(); ++row) {
    add_single(-penalty, residual.ranges[row].least > 0, row, 1);
  }
  // A piece may be taken out of a pattern again, which steadies the duals.
  for (int row = 0; row < rows(); ++row) {
    const auto value = static_cast<double>(model_->rows[row].best_value);
    add_single(-value, residual.ranges[row].most > 0, row, -1);
  }
  // A warehouse may be paid for and stay empty.
  for (int type = 0; type < std::ssize(model_->types); ++type) {
    const auto cost = static_cast<double>(model_->types[type].cost);
    add_single(-cost, residual.ranges[rows() + type].least > 0, rows() + type, 1);
  }
  // The basic patterns come first. They stay even if they are not allowed, to keep the basis whole.
  const int last_basic = start.basic_columns.empty() ? 0 : start.basic_columns.back();
  patterns_.clear();
  for (const SharedPattern& pattern : start.patterns) {
    const bool allowed = residual.allows(*model_, pattern->type, pattern->contents);
    if (!allowed && program.columns() > last_basic) continue;
    program.add_column(static_cast<double>(model_->value(*pattern)), column_bounds(allowed),
                       entries_of(*pattern));
    patterns_.push_back(pattern);
  }
  work_ += simplex_.work() - std::exchange(counted_, 0) + 200 * program.rows() +
           60 * program.columns() + 10 * program.entries() +
           std::ssize(start.patterns) * (20 + 3 * std::ssize(residual.forbidden));
  duals_.resize(program.rows());
  simplex_ = linear::Simplex(std::move(program));
  simplex_.set_basis(start.basic_columns, start.tight_rows);
}

std::span<const linear::Entry> RestrictedMaster::entries_of(const Pattern& pattern) {
  entries_.clear();
  for (const auto& [option, pieces] : pattern.contents) {
    entries_.push_back({model_->options[option].row, static_cast<double>(pieces)});
  }
  entries_.push_back({rows() + pattern.type, 1});
  return entries_;
}

bool RestrictedMaster::solve() {
  // Even a failure leaves duals, and any duals give a valid bound.
  if (simplex_.solve(50'000) == linear::Status::running) return false;
  const std::span<const double> duals = simplex_.duals();
  duals_.assign(duals.begin(), duals.end());
  return true;
}

bool RestrictedMaster::add_if_improving(Pattern pattern) {
  work_ += 100;
  const auto value = static_cast<double>(model_->value(pattern));
  double reduced_cost = value;
  for (const auto& [row, entry] : entries_of(pattern)) reduced_cost -= entry * duals_[row];
  if (reduced_cost <= 1e-8 * model_->scale) return false;
  if (!patterns_.empty() && *patterns_.back() == pattern) return false;
  simplex_.add_column(value, column_bounds(true), entries_);
  patterns_.push_back(std::make_shared<const Pattern>(std::move(pattern)));
  return true;
}

bool RestrictedMaster::pays_penalty() const {
  for (int row = 0; row < rows(); ++row) {
    if (simplex_.value(row) > least_share) return true;
  }
  return false;
}

std::vector<RestrictedMaster::Share> RestrictedMaster::solution() const {
  std::vector<Share> shares;
  for (int index = 0; index < std::ssize(patterns_); ++index) {
    const int column = first_pattern() + index;
    if (simplex_.value(column) > least_share &&
        simplex_.program().column_bounds(column).upper > 0) {
      shares.push_back({patterns_[index], simplex_.value(column)});
    }
  }
  return shares;
}

std::vector<double> RestrictedMaster::totals() const {
  std::vector<double> result(duals_.size());
  for (int column = rows(); column < simplex_.program().columns(); ++column) {
    if (simplex_.value(column) == 0) continue;
    for (const auto& [row, entry] : simplex_.program().column(column)) {
      result[row] += entry * simplex_.value(column);
    }
  }
  return result;
}

RestrictedMaster::WarmStart RestrictedMaster::warm_start() {
  WarmStart start;
  std::vector<std::pair<double, int>> others;
  for (int column = 0; column < simplex_.program().columns(); ++column) {
    const int index = column - first_pattern();
    if (simplex_.is_basic(column)) {
      start.basic_columns.push_back(std::min<int>(column, first_pattern() + start.patterns.size()));
      if (index >= 0) start.patterns.push_back(patterns_[index]);
    } else if (index >= 0 && simplex_.program().column_bounds(column).upper > 0) {
      others.emplace_back(-simplex_.reduced_cost(column), index);
    }
  }
  std::sort(others.begin(), others.end());
  others.resize(std::min<std::size_t>(others.size(), 50 + 3 * duals_.size() / 2));
  for (const auto& [loss, index] : others) start.patterns.push_back(patterns_[index]);
  for (int row = 0; row < std::ssize(duals_); ++row) {
    if (simplex_.is_tight(row)) start.tight_rows.push_back(row);
  }
  work_ += 60 * std::ssize(patterns_);
  return start;
}

std::int64_t RestrictedMaster::take_work() {
  const std::int64_t counted = std::exchange(counted_, simplex_.work());
  return std::exchange(work_, 0) + counted_ - counted;
}

}  // namespace stowage::exact
