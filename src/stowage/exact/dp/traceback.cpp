#include "stowage/exact/dp/traceback.hpp"

namespace stowage::exact {

void Traceback::keep_marked(std::vector<int>& marks) {
  for (std::size_t step = steps_.size() - 1; step != start; --step) {
    marks[steps_[step].previous] |= marks[step];
  }
  marks[start] = start;
  kept_ = 1;
  for (std::size_t step = 1; step < steps_.size(); ++step) {
    if (marks[step] == 0) continue;
    steps_[kept_] = {marks[steps_[step].previous], steps_[step].move};
    marks[step] = static_cast<int>(kept_++);
  }
  steps_.resize(kept_);
}

}  // namespace stowage::exact
