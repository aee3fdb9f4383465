#include "stowage/exact/greedy.hpp"
#include "stowage/solver/maker.hpp"

namespace stowage {

Maker methods::greedy() {
  return {.stages = [](const Job& job) -> std::vector<Stage> {
    return {job.stage<exact::Greedy>(), job.bound()};
  }};
}

}  // namespace stowage
