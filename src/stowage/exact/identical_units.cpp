#include "stowage/exact/identical_units.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "stowage/model/random.hpp"

namespace stowage::exact {
namespace {

bool alike(const Instance& instance, int left, int right) {
  const auto traits = [&](int unit) {
    return std::make_tuple(instance.values[unit], instance.homes[unit], instance.group_of[unit],
                           instance.least[unit] > 0, instance.most[unit] > 0);
  };
  const auto size = instance.size(left);
  return traits(left) == traits(right) &&
         std::equal(size.begin(), size.end(), instance.size(right).begin());
}

std::uint64_t fingerprint(const Instance& instance, int unit) {
  std::uint64_t print = Random::mix(instance.values[unit], instance.group_of[unit]);
  print = Random::mix(print, instance.homes[unit]);
  for (const std::int64_t size : instance.size(unit)) print = Random::mix(print, size);
  return print;
}

}  // namespace

IdenticalUnits::IdenticalUnits(const Instance& instance)
    : instance_(&instance), first_(instance.units) {
  // An open-addressed table that holds the first unit of each kind.
  std::vector<int> table(std::bit_ceil(2 * first_.size() + 1), -1);
  const std::size_t mask = table.size() - 1;
  for (int unit = 0; unit < instance.units; ++unit) {
    auto slot = static_cast<std::size_t>(fingerprint(instance, unit) & mask);
    while (table[slot] >= 0 && !alike(instance, table[slot], unit)) slot = (slot + 1) & mask;
    if (table[slot] < 0) table[slot] = unit;
    first_[unit] = table[slot];
  }
}

Instance IdenticalUnits::merged() const {
  Instance merged = *instance_;
  for (int unit = 0; unit < merged.units; ++unit) {
    const int first = first_[unit];
    if (first == unit) continue;
    if (merged.group_of[unit] == Instance::no_group) {
      merged.least[first] += merged.least[unit];
      merged.most[first] += merged.most[unit];
    }
    merged.least[unit] = merged.most[unit] = 0;
  }
  return merged;
}

Placement IdenticalUnits::deal(const Placement& placement, const Placement& preferred) const {
  Placement stock = placement;
  for (Stored& stored : stock) stored.unit = first_[stored.unit];
  normalise(stock);
  std::vector<int> first_entry(instance_->units, static_cast<int>(stock.size()));
  for (auto entry = static_cast<int>(stock.size()); entry-- > 0;) {
    first_entry[stock[entry].unit] = entry;
  }

  Placement dealt;
  std::vector<std::int64_t> wanted = instance_->most;
  // Returns how many of `pieces` it could not give. A negative `warehouse` stands for any.
  const auto give = [&](int unit, int warehouse, std::int64_t pieces) {
    for (int entry = first_entry[first_[unit]];
         entry < std::ssize(stock) && stock[entry].unit == first_[unit]; ++entry) {
      if (warehouse >= 0 && stock[entry].warehouse != warehouse) continue;
      const std::int64_t given = std::min({pieces, wanted[unit], stock[entry].quantity});
      if (given > 0) dealt.push_back({unit, stock[entry].warehouse, given});
      stock[entry].quantity -= given;
      wanted[unit] -= given;
      pieces -= given;
    }
    return pieces;
  };
  Placement wishes = preferred;
  for (Stored& wish : wishes) wish.quantity = give(wish.unit, wish.warehouse, wish.quantity);
  for (const Stored& wish : wishes) give(wish.unit, -1, wish.quantity);
  for (int unit = 0; unit < instance_->units; ++unit) give(unit, -1, unlimited);
  normalise(dealt);
  return dealt;
}

}  // namespace stowage::exact
