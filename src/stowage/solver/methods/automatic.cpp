#include "stowage/exact/dp/core_dp.hpp"
#include "stowage/solver/hybrid/hybrid.hpp"
#include "stowage/solver/maker.hpp"
#include "stowage/solver/portfolio.hpp"

namespace stowage {

Maker methods::automatic() {
  const auto stages = [](const Job& job) -> std::vector<Stage> {
    const Stage portfolio = [job] {
      return std::make_unique<Portfolio>(job.instance, job.settings, job.memory, *job.run);
    };
    if (exact::is_knapsack(*job.instance)) return {portfolio};
    return {job.greedy(), portfolio};
  };
  return {.stages = stages, .strategy = hybrid::make_strategy};
}

}  // namespace stowage
