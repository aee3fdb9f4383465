#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "stowage/model/instance.hpp"

namespace stowage::exact {

/// Calls `visit` with the index of each set bit, lowest first.
template <typename Visit>
void for_each_bit(std::uint64_t bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
}

/// The room left in every warehouse while a placement is built.
class Rooms {
 public:
  explicit Rooms(const Instance& instance) : instance_(&instance), left_(instance.capacities) {}

  std::span<const std::int64_t> of(int warehouse) const {
    return std::span(left_).subspan(warehouse * instance_->dimensions, instance_->dimensions);
  }

  /// How many of `wanted` pieces of `unit` the warehouse can still take.
  std::int64_t takes(int unit, int warehouse, std::int64_t wanted) const {
    if (!instance_->admits(unit, warehouse)) return 0;
    const auto size = instance_->size(unit);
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
    for (const std::int64_t size : instance_->size(unit)) *room++ -= size * pieces;
  }

 private:
  const Instance* instance_;
  std::vector<std::int64_t> left_;
};

/// What the warehouses in the bit set hold together in one dimension, or `limits::total` if that is
/// less: no cargo is larger.
std::int64_t pooled_capacity(const Instance& instance, std::uint64_t warehouses, int dimension);

/// A bit for each warehouse.
std::uint64_t all_warehouses(const Instance& instance);

/// For each dimension, the share of the total capacity that one step is.
std::vector<double> capacity_shares(const Instance& instance);

/// For each unit, one number for its size: its shares of the total capacities, added up.
std::vector<double> surrogate_weights(const Instance& instance);

/// For each warehouse, the nearest earlier one with the same capacity that admits the same units,
/// or -1.
std::vector<int> earlier_identical_warehouses(const Instance& instance);

}  // namespace stowage::exact
