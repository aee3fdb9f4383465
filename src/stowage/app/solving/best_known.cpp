#include "stowage/app/solving/best_known.hpp"

#include <algorithm>

namespace stowage::app {

Result with_proof(Result result, const Result& other) {
  result.bound = std::min(result.bound, other.bound);
  if (result.has_placement() && result.value >= result.bound) result.status = Status::optimal;
  if (other.status == Status::infeasible) {
    result.status = Status::infeasible;
    result.reason = other.reason;
  }
  return result;
}

void BestKnown::follow(std::shared_ptr<const Problem> problem, bool is_revision) {
  if (problem == problem_ && is_revision) return;
  if (answer_ && answer_->result.has_placement()) previous_ = answer_;
  if (!is_revision) previous_ = nullptr;
  problem_ = std::move(problem);
  answer_ = nullptr;
  taken_ = nullptr;
  longer_searches_ = 0;
  search_.clear();
  if (!problem_) return;
  search_.start(problem_, resolve({{"method", "auto"}}),
                previous_ ? carry_over(previous_->result.placement, *previous_->problem, *problem_)
                          : Placement());
}

void BestKnown::search_longer() {
  if (!problem_) return;
  const std::string fresh_seed = std::to_string(1 + ++longer_searches_);
  search_.start(problem_, resolve({{"method", "auto"}, {"time-limit", "30"}, {"seed", fresh_seed}}),
                answer_ ? answer_->result.placement : Placement());
}

void BestKnown::update() {
  if (search_.answer() == taken_) return;
  taken_ = search_.answer();
  offer(taken_);
}

void BestKnown::offer(const std::shared_ptr<const Answer>& answer) {
  if (!answer || answer->problem != problem_ || answer->result.stop == Stop::refused) return;
  if (!answer_) {
    answer_ = answer;
    return;
  }
  const Result& offered = answer->result;
  const Result& held = answer_->result;
  // On a tie the search's own answer wins: it stays closest to the last one, and says how it ended.
  const bool wins_tie = answer == taken_ && offered.value == held.value;
  const bool is_better = offered.has_placement()
                             ? !held.has_placement() || offered.value > held.value || wins_tie
                             : !held.has_placement() && answer == taken_;
  if (!is_better && offered.bound >= held.bound && offered.status != Status::infeasible) return;
  Answer merged = is_better ? *answer : *answer_;
  merged.result = with_proof(std::move(merged.result), is_better ? held : offered);
  answer_ = std::make_shared<const Answer>(std::move(merged));
}

}  // namespace stowage::app
