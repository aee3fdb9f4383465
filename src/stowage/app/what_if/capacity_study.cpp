#include "stowage/app/what_if/capacity_study.hpp"

#include <algorithm>

namespace stowage::app {
namespace {

constexpr int all = CapacityTrial::all;
constexpr int curve_step_percent = 10;
constexpr int curve_end_percent = 200;

Problem with_capacity(Problem problem, const CapacityTrial& trial) {
  const auto covers = [](int chosen, int index) { return chosen == all || chosen == index; };
  for (int warehouse = 0; warehouse < std::ssize(problem.warehouses); ++warehouse) {
    std::vector<Decimal>& capacity = problem.warehouses[warehouse].capacity;
    for (int dimension = 0; dimension < std::ssize(capacity); ++dimension) {
      if (covers(trial.warehouse, warehouse) && covers(trial.dimension, dimension)) {
        capacity[dimension] = scaled_capacity(capacity[dimension], trial.percent);
      }
    }
  }
  return problem;
}

std::vector<CapacityTrial> limits_of(const Problem& problem) {
  constexpr int percent = CapacityStudy::raised_percent;
  const auto dimensions = static_cast<int>(problem.dimensions.size());
  const auto warehouses = static_cast<int>(problem.warehouses.size());
  std::vector<CapacityTrial> trials;
  trials.reserve(dimensions + warehouses + 1);
  for (int dimension = 0; dimension < dimensions; ++dimension) {
    trials.push_back({dimension, all, percent});
  }
  for (int warehouse = 0; warehouses > 1 && warehouse < warehouses; ++warehouse) {
    trials.push_back({all, warehouse, percent});
  }
  if (dimensions > 1) trials.push_back({all, all, percent});
  return trials;
}

}  // namespace

Decimal scaled_capacity(Decimal capacity, int percent) {
  return Decimal::from_millionths(std::max<Wide>(capacity.millionths() * percent / 100, 1));
}

void CapacityStudy::start(std::shared_ptr<const Answer> best, int dimension) {
  clear();
  best_ = std::move(best);
  dimension_ = dimension;
  plan_ = limits_of(*best_->problem);
  limit_count_ = plan_.size();
  for (int percent = curve_step_percent; percent <= curve_end_percent;
       percent += curve_step_percent) {
    plan_.push_back({dimension, all, percent});
  }
  solve_next();
}

void CapacityStudy::clear() {
  solve_.clear();
  best_ = nullptr;
  next_ = 0;
  last_point_.clear();
  limits_.clear();
  curve_.clear();
}

double CapacityStudy::progress() const {
  return static_cast<double>(next_) / static_cast<double>(plan_.size());
}

// Each trial starts from a placement that fits it, so more space never seems to be worth less.
void CapacityStudy::solve_next() {
  const CapacityTrial& trial = plan_[next_];
  const bool from_today = next_ < limit_count_ || trial.percent == 100;
  solve_.start(std::make_shared<const Problem>(with_capacity(*best_->problem, trial)),
               resolve({{"method", "auto"}, {"time-limit", "0.4"}}),
               from_today ? best_->result.placement : last_point_);
}

void CapacityStudy::record(const CapacityTrial& trial) {
  (next_ < limit_count_ ? limits_ : curve_).push_back(trial);
  if (++next_ < plan_.size()) solve_next();
}

void CapacityStudy::update() {
  if (!working() || solve_.working()) return;
  CapacityTrial trial = plan_[next_];
  if (const auto answer = solve_.answer(); answer && answer->result.has_placement()) {
    trial.value = answer->result.value;
    trial.proved = answer->result.status == Status::optimal;
    if (next_ >= limit_count_) last_point_ = answer->result.placement;
  }
  record(trial);
}

}  // namespace stowage::app
