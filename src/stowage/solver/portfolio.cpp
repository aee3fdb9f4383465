#include "stowage/solver/portfolio.hpp"

#include <algorithm>
#include <utility>

#include "stowage/exact/dp/core_dp.hpp"
#include "stowage/exact/tree/branch_and_bound.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/solver/hybrid/hybrid.hpp"
#include "stowage/solver/start_run.hpp"

namespace stowage {
namespace {

/// Enough for all but the hardest knapsacks, and for the small trees.
double head_start(const Instance& instance) {
  return exact::is_knapsack(instance) ? 1e8 + 3e3 * instance.units : 2e6;
}

Settings hybrid_settings(Settings settings, std::int64_t memory_bytes) {
  settings.islands = 1;
  settings.batches = false;
  settings.time_limit = 0;
  settings.memory = (memory_bytes + megabyte - 1) / megabyte;
  return settings;
}

}  // namespace

Portfolio::Portfolio(std::shared_ptr<const Instance> instance, const Settings& settings,
                     std::int64_t memory_bytes, std::optional<genetic::Run>& run)
    : instance_(std::move(instance)),
      settings_(hybrid_settings(settings, memory_bytes / 2)),
      run_(&run),
      credit_(head_start(*instance_)) {
  const std::int64_t memory = memory_bytes / 2;
  if (exact::is_knapsack(*instance_)) {
    search_ = std::make_unique<exact::CoreDp>(*instance_, memory);
  } else {
    search_ = std::make_unique<exact::BranchAndBound>(*instance_, memory);
  }
}

Stop Portfolio::advance(exact::Incumbent& incumbent) {
  if (incumbent.settled()) return Stop::proved;
  if (settings_.target > Decimal() &&
      instance_->value_step * incumbent.value() >= settings_.target) {
    return Stop::target;
  }
  if (search_ && (credit_ > 0 || !can_evolve_)) return search(incumbent);
  return can_evolve_ ? evolve(incumbent) : Stop::memory;
}

/// The search's work for each unit of the hybrid's.
double Portfolio::search_share() const {
  if (exact::is_knapsack(*instance_)) return 8;
  const double expected = static_cast<double>(search_->work()) / (search_->progress() + 1e-30);
  return expected < 2 * static_cast<double>(work()) + 3e8 ? 3 : 0.06;
}

Stop Portfolio::search(exact::Incumbent& incumbent) {
  const std::int64_t before = search_->work();
  const Stop stop = search_->step(incumbent);
  spend(search_->work() - before);
  credit_ -= static_cast<double>(search_->work() - before);
  if (stop != Stop::memory) return stop;
  search_.reset();
  return Stop::running;
}

Stop Portfolio::evolve(exact::Incumbent& incumbent) {
  if (!*run_) {
    try {
      run_->emplace(start_run(instance_, settings_, incumbent.placement()));
    } catch (const InputError&) {
      can_evolve_ = false;  // It would not fit in the memory budget.
      return Stop::running;
    }
  }
  genetic::Run& run = **run_;
  const std::int64_t before = run.evaluations();
  run.work();
  const std::int64_t children = run.evaluations() - before;
  const std::int64_t done = children > 0 ? children * hybrid::work_per_child(*instance_) : slice;
  spend(done);
  if (search_ && run.is_founded()) credit_ += static_cast<double>(done) * search_share();

  const auto value = run.best_value();
  if (value && *value > instance_->value_step * incumbent.value()) {
    incumbent.offer(run.result().placement);
  }
  if (const genetic::GenerationStrategy* hybrid = run.islands()[0].strategy()) {
    incumbent.tighten(hybrid->bound());
  }
  return run.stop();
}

}  // namespace stowage
