#include "stowage/solver/searches/evolution.hpp"

#include <utility>

#include "stowage/model/input_error.hpp"
#include "stowage/solver/hybrid/hybrid.hpp"

namespace stowage {

Evolution::Evolution(std::shared_ptr<const Instance> instance, const Settings& settings,
                     std::int64_t memory_bytes, std::optional<genetic::Run>* shown)
    : instance_(std::move(instance)),
      settings_(settings),
      run_(shown == nullptr ? private_run_ : *shown) {
  constexpr std::int64_t bytes_in_megabyte = 1 << 20;
  settings_.islands = 1;
  settings_.batches = false;
  settings_.time_limit = 0;
  settings_.evaluations = 0;
  settings_.memory = (memory_bytes + bytes_in_megabyte - 1) / bytes_in_megabyte;
}

Stop Evolution::advance(exact::Incumbent& incumbent) {
  if (!run_) {
    try {
      run_.emplace(instance_, settings_, incumbent.placement(), hybrid::make_strategy);
    } catch (const InputError&) {
      return Stop::memory;
    }
  }
  const std::int64_t before = run_->evaluations();
  run_->work();
  const bool on_core = hybrid::core_features.covers(instance_->features);
  const std::int64_t children = run_->evaluations() - before;
  spend(children > 0 && on_core ? children * hybrid::work_per_child(*instance_) : slice);

  const auto value = run_->best_value();
  if (value && *value > instance_->value_step * incumbent.cutoff())
    incumbent.offer(run_->result().placement);
  if (const genetic::GenerationStrategy* hybrid = run_->islands()[0].strategy())
    incumbent.tighten(hybrid->bound());
  return run_->stop() == Stop::proved && !incumbent.settled() ? Stop::finished : run_->stop();
}

}  // namespace stowage
