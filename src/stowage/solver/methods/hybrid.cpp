#include "stowage/solver/hybrid/hybrid.hpp"
#include "stowage/exact/greedy.hpp"
#include "stowage/solver/maker.hpp"

namespace stowage {

Maker methods::hybrid() {
  return {
      .stages = [](const Job& job) -> std::vector<Stage> { return {job.stage<exact::Greedy>()}; },
      .strategy = stowage::hybrid::make_strategy};
}

}  // namespace stowage
