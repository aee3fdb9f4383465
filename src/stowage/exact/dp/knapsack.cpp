#include "stowage/exact/dp/knapsack.hpp"

#include <algorithm>

#include "stowage/exact/ranking.hpp"

namespace stowage::exact {

bool is_knapsack(const Instance& instance) {
  return Features().covers(instance.features) && instance.warehouses == 1 &&
         instance.dimensions == 1 && instance.groups.empty();
}

Knapsack::Knapsack(const Instance& instance) : room(instance.capacities[0]) {
  std::vector<Item> items;
  std::vector<double> efficiencies;
  for (int unit = 0; unit < instance.units; ++unit) {
    Item item{instance.values[unit], instance.sizes[unit], instance.most[unit], 0, unit};
    if (item.pieces == 0 || (item.value == 0 && instance.least[unit] == 0)) continue;
    if (instance.least[unit] > 0 || item.weight == 0) {
      certain.push_back({unit, 0, item.pieces});
      value += item.value * item.pieces;
      room -= item.weight * item.pieces;
    } else {
      item.efficiency = static_cast<double>(item.value) / static_cast<double>(item.weight);
      items.push_back(item);
      efficiencies.push_back(item.efficiency);
    }
  }
  const std::int64_t free_capacity = room;
  for (const int index : rank_descending(efficiencies)) {
    Item item = items[index];
    if (item.weight > free_capacity) continue;
    const std::int64_t fitting = outside.empty() ? std::min(item.pieces, room / item.weight) : 0;
    if (fitting > 0) inside.emplace_back(item).pieces = fitting;
    if (fitting < item.pieces) outside.emplace_back(item).pieces -= fitting;
    value += item.value * fitting;
    room -= item.weight * fitting;
  }
  std::reverse(inside.begin(), inside.end());
}

double Knapsack::fractional_value() const {
  const double efficiency = outside.empty() ? 0 : outside.front().efficiency;
  return static_cast<double>(value) + static_cast<double>(room) * efficiency;
}

}  // namespace stowage::exact
