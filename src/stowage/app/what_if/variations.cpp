#include "stowage/app/what_if/variations.hpp"

#include <utility>

namespace stowage::app {

void Variations::start(std::shared_ptr<const Answer> plan, std::size_t count, Vary vary) {
  clear();
  plan_ = std::move(plan);
  count_ = count;
  vary_ = std::move(vary);
  solve_next();
}

void Variations::clear() {
  solve_.clear();
  plan_ = nullptr;
  outcomes_.clear();
}

bool Variations::is_about(const Answer& plan) const {
  return plan_ && plan_->problem == plan.problem && plan_->result.value == plan.result.value;
}

double Variations::progress() const {
  return static_cast<double>(outcomes_.size()) / static_cast<double>(count_);
}

void Variations::solve_next() {
  if (!working()) return;
  Problem problem = *plan_->problem;
  vary_(problem, outcomes_.size());
  solve_.start(std::make_shared<const Problem>(std::move(problem)),
               resolve({{"method", "auto"}, {"time-limit", "1"}}), plan_->result.placement);
}

void Variations::update() {
  if (!working() || solve_.working()) return;
  Outcome& outcome = outcomes_.emplace_back();
  if (const auto answer = solve_.answer()) {
    const Result& result = answer->result;
    if (result.has_placement()) outcome.value = result.value;
    outcome.proved = result.status == Status::infeasible ||
                     (result.status == Status::optimal && plan_->result.status == Status::optimal);
    outcome.placement = result.placement;
  }
  solve_next();
}

}  // namespace stowage::app
