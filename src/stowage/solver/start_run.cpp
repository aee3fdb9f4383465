#include "stowage/solver/start_run.hpp"

#include "stowage/solver/hybrid/hybrid.hpp"

namespace stowage {

genetic::Run start_run(const std::shared_ptr<const Instance>& instance, const Settings& settings,
                       const Placement& warm_start) {
  return {instance, settings, warm_start, hybrid::make_strategy};
}

}  // namespace stowage
