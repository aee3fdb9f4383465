#include "stowage/exact/incumbent.hpp"

#include <utility>

namespace stowage::exact {

Incumbent::Incumbent(const Instance& instance) : instance_(&instance) {
  for (int unit = 0; unit < instance.units; ++unit) {
    bound_ += instance.values[unit] * instance.most[unit];
  }
}

bool Incumbent::offer(Placement placement) {
  std::erase_if(placement, [](const Stored& stored) { return stored.quantity == 0; });
  if (!fits(*instance_, placement)) return false;
  const std::int64_t value = value_of(*instance_, placement);
  if (value <= value_) return false;
  value_ = value;
  placement_ = std::move(placement);
  return true;
}

}  // namespace stowage::exact
