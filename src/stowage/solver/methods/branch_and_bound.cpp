#include "stowage/exact/tree/branch_and_bound.hpp"
#include "stowage/exact/greedy.hpp"
#include "stowage/exact/relaxation/rounding.hpp"
#include "stowage/solver/maker.hpp"

namespace stowage {

Maker methods::branch_and_bound() {
  return {.stages = [](const Job& job) -> std::vector<Stage> {
    return {job.stage<exact::Greedy>(), job.stage<exact::Rounding>(),
            job.stage<exact::BranchAndBound>(job.memory)};
  }};
}

}  // namespace stowage
