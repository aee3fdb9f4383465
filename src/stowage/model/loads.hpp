#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "stowage/model/instance.hpp"

namespace stowage {

/// The room left in every warehouse while a placement is built. Room may be negative.
class Loads {
 public:
  /// `instance` must outlive it.
  explicit Loads(const Instance& instance) : instance_(&instance), left_(instance.capacities) {}

  /// The room in one warehouse, by dimension.
  std::span<const std::int64_t> of(int warehouse) const {
    return {left_.data() + warehouse * instance_->dimensions,
            static_cast<std::size_t>(instance_->dimensions)};
  }

  /// How many of `wanted` pieces of `unit` the warehouse can still take.
  std::int64_t takes(int unit, int warehouse, std::int64_t wanted) const {
    if (!instance_->admits(unit, warehouse)) return 0;
    const auto size = instance_->size(unit, warehouse);
    const auto room = of(warehouse);
    for (std::size_t dimension = 0; dimension < size.size(); ++dimension) {
      if (size[dimension] > room[dimension]) return 0;
      if (size[dimension] * wanted > room[dimension]) wanted = room[dimension] / size[dimension];
    }
    return wanted;
  }

  /// A negative number of `pieces` takes them out again.
  void store(int unit, int warehouse, std::int64_t pieces) {
    std::int64_t* room = &left_[warehouse * instance_->dimensions];
    for (const std::int64_t size : instance_->size(unit, warehouse)) *room++ -= size * pieces;
  }

 private:
  const Instance* instance_;
  std::vector<std::int64_t> left_;
};

}  // namespace stowage
