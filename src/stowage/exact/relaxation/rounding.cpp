#include "stowage/exact/relaxation/rounding.hpp"

namespace stowage::exact {

Rounding::Rounding(const Instance& instance)
    : instance_(&instance),
      relaxation_(can_separate(instance) ? separate_program(instance) : pooled_program(instance)) {}

Stop Rounding::advance(Incumbent& incumbent) {
  spend(slice);
  if (greedy_) return greedy_->step(incumbent);
  if (relaxation_.step(incumbent) != Stop::running) {
    greedy_.emplace(*instance_, relaxation_.rounded_down());
  }
  return Stop::running;
}

}  // namespace stowage::exact
