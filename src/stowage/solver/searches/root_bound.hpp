#pragma once

#include "stowage/exact/mip/branch_and_bound.hpp"

namespace stowage {

/// Only the bound of the linear relaxation, for every rule. It offers no placement.
class RootBound final : public exact::Search {
 public:
  static constexpr Features features = exact::mip::BranchAndBound::features;

  /// After `most_work` it finishes with the bound that it has reached.
  RootBound(const Instance& instance, std::int64_t memory_bytes, std::int64_t most_work)
      : tree_(instance, memory_bytes), own_(instance), most_work_(most_work) {}

  double progress() const override { return 0; }

 private:
  Stop advance(exact::Incumbent& incumbent) override {
    const bool goes_on = tree_.step(own_) == Stop::running;
    spend(tree_.work() - work());
    incumbent.tighten(own_.bound());
    return goes_on && !tree_.has_solved_root() && work() < most_work_ ? Stop::running
                                                                      : Stop::finished;
  }

  exact::mip::BranchAndBound tree_;
  exact::Incumbent own_;
  std::int64_t most_work_;
};

}  // namespace stowage
