#include "stowage/app/solving/best_known.hpp"

#include <algorithm>
#include <utility>

namespace stowage::app {
namespace {

/// A search may improve many times a second, which nobody could read.
constexpr double least_seconds_on_show = 0.6;

}  // namespace

Result with_proof(Result result, const Result& other) {
  result.bound = std::min(result.bound, other.bound);
  if (result.has_placement() && result.value >= result.bound) result.status = Status::optimal;
  if (other.status == Status::infeasible && result.status != other.status) {
    result.status = Status::infeasible;
    result.reason = other.reason;
    result.clash = other.clash;
  }
  return result;
}

bool BestKnown::follow(std::shared_ptr<const Problem> problem, const Document& document,
                       bool is_revision) {
  const bool is_choice = (document.plan_is_held || is_held_) && document.plan != plan_;
  if (problem == problem_ && is_revision && !is_choice) return true;
  if (plan_) previous_ = answer_;
  if (!is_revision) previous_ = nullptr;
  problem_ = std::move(problem);
  taken_ = better_ = nullptr;
  longer_searches_ = 0;
  search_.clear();
  set_answer(problem_ && document.plan ? checked_answer(problem_, *document.plan) : nullptr);
  is_given_ = answer_ != nullptr;
  is_held_ = is_given_ && document.plan_is_held;
  if (!problem_) return true;
  Placement start;
  if (is_given_) {
    plan_ = document.plan;
    start = answer_->result.placement;
  } else if (previous_) {
    start = carry_over(previous_->result.placement, *previous_->problem, *problem_);
  }
  search_.start(problem_, resolve({{"method", "auto"}}), start);
  return is_given_ || !document.plan;
}

void BestKnown::search_longer() {
  if (!problem_) return;
  is_given_ = plan_ != nullptr;
  const std::string fresh_seed = std::to_string(1 + ++longer_searches_);
  search_.start(problem_, resolve({{"method", "auto"}, {"time-limit", "30"}, {"seed", fresh_seed}}),
                answer_ ? answer_->result.placement : Placement());
}

void BestKnown::update(double now) {
  if (search_.answer() == taken_) return;
  if (search_.working() && taken_ && plan_ && now < taken_at_ + least_seconds_on_show) return;
  taken_ = search_.answer();
  taken_at_ = now;
  offer(taken_);
  // Without a plan there is nothing to show but the clash, so that is worth more time at once.
  const bool was_cut_short = taken_ && !plan_ && taken_->result.stop != Stop::cancelled &&
                             !taken_->result.clash.members.empty() &&
                             (!taken_->result.clash.smallest || taken_->result.clash.yielding < 0);
  if (was_cut_short && !search_.working() && longer_searches_ == 0) search_longer();
}

void BestKnown::offer(const std::shared_ptr<const Answer>& answer) {
  if (!answer || answer->problem != problem_ || answer->result.stop == Stop::refused) return;
  // A first population is no plan to show while the search is about to answer.
  if (!taken_ && search_.working()) return;
  if (!answer_) return set_answer(answer);
  const Result& offered = answer->result;
  const Result& known = answer_->result;
  // On a tie the search's own answer wins: it is tidy, and stays closest to the last one.
  const bool wins_tie = answer == taken_ && !is_given_ && offered.value == known.value;
  bool is_better = offered.has_placement()
                       ? !known.has_placement() || offered.value > known.value || wins_tie
                       : !known.has_placement() && answer == taken_;
  if (is_better && is_held_) {
    if (!better_ || offered.value > better_->result.value ||
        (offered.value == better_->result.value && answer == taken_)) {
      better_ = answer;
    }
    is_better = false;
  }
  const bool is_new_proof = offered.status == Status::infeasible && known.status != offered.status;
  if (!is_better && offered.bound >= known.bound && !is_new_proof) return;
  is_given_ = is_given_ && !is_better;
  Answer merged = is_better ? *answer : *answer_;
  merged.result = with_proof(std::move(merged.result), is_better ? known : offered);
  set_answer(std::make_shared<const Answer>(std::move(merged)));
}

void BestKnown::set_answer(std::shared_ptr<const Answer> answer) {
  answer_ = std::move(answer);
  if (!answer_ || !answer_->result.has_placement()) {
    plan_ = nullptr;
  } else if (!plan_ || *plan_ != answer_->result.placement) {
    plan_ = std::make_shared<const Placement>(answer_->result.placement);
  }
}

const std::shared_ptr<const Answer>& BestKnown::on_show() const {
  const bool has_news = answer_ && answer_->result.status != Status::unknown;
  return !has_news && previous_ && search_.working() ? previous_ : answer_;
}

}  // namespace stowage::app
