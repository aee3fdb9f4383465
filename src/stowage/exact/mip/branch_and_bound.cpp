#include "stowage/exact/mip/branch_and_bound.hpp"

#include <algorithm>
#include <utility>

namespace stowage::exact::mip {

bool fits_in_memory(const Instance& instance, std::int64_t memory_bytes) {
  // A term is held by two models, the domain, and the rows and columns of the relaxation.
  constexpr std::int64_t bytes_per_term = 120;
  // Each stage of the set-up is done in one piece, and must not take long.
  constexpr std::int64_t most_terms = 2'000'000;
  return linear_model_size(instance) <= std::min(most_terms, memory_bytes / bytes_per_term);
}

BranchAndBound::BranchAndBound(const Instance& instance, std::int64_t memory_bytes,
                               const TreeParameters& parameters)
    : instance_(&instance), memory_bytes_(memory_bytes), parameters_(parameters) {
  parameters_.memory_bytes = std::min(parameters.memory_bytes, memory_bytes / 4);
}

Stop BranchAndBound::advance(Incumbent& incumbent) {
  spend(10);
  if (incumbent.settled()) return Stop::proved;
  if (!linear_) {
    if (!fits_in_memory(*instance_, memory_bytes_)) return Stop::memory;
    linear_ = linear_model(*instance_);
    spend(30 * linear_model_size(*instance_));
    return Stop::running;
  }
  if (!solver_) {
    const Model model = make_model(*linear_);
    linear_->rows = {};
    solver_.emplace(model, model.ranges, parameters_, incumbent.cutoff());
  } else {
    solver_->raise_cutoff(incumbent.cutoff());
    if (const auto values = solver_->advance()) {
      incumbent.offer_for_proof(placement_of(*linear_, *values));
    }
    incumbent.tighten(solver_->bound());
  }
  spend(solver_->work() - std::exchange(counted_, solver_->work()));
  return incumbent.settled() ? Stop::proved : Stop::running;
}

}  // namespace stowage::exact::mip
