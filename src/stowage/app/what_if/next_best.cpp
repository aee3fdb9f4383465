#include "stowage/app/what_if/next_best.hpp"

#include <utility>

namespace stowage::app {

void NextBest::study(const std::shared_ptr<const Answer>& plan) {
  if (plan_ && plan_->problem == plan->problem && plan_->pieces == plan->pieces) return;
  clear();
  plan_ = plan;
  solve_.start(plan->problem, resolve({{"method", "auto"}, {"alternatives", "4"}}),
               plan->result.placement);
}

void NextBest::clear() {
  solve_.clear();
  plan_ = nullptr;
  options_.clear();
}

void NextBest::update() {
  const auto found = solve_.answer();
  if (working() || !found) return;
  solve_.clear();
  // The search's own best differs from the plan if that was chosen, or ties with it.
  std::vector<Alternative> plans = {{found->result.value, found->result.placement}};
  plans.insert(plans.end(), found->result.alternatives.begin(), found->result.alternatives.end());
  for (const Alternative& other : plans) {
    auto answer = checked_answer(plan_->problem, other.placement);
    if (answer && answer->pieces != plan_->pieces) {
      options_.push_back({answer, difference(*plan_, *answer)});
    }
  }
}

}  // namespace stowage::app
