#include "stowage/exact/dp/knapsack.hpp"

#include <algorithm>
#include <array>

#include "stowage/exact/ranking.hpp"
#include "stowage/exact/relaxation/relaxation.hpp"

namespace stowage::exact {
namespace {

using Item = Knapsack::Item;

/// How many pieces, taken from the highest `sign` × `amount` down, have amounts that add up to no
/// more than `budget`.
std::int64_t pieces_within(const std::vector<Item>& items, std::int64_t Item::*amount, int sign,
                           std::int64_t budget) {
  std::vector<const Item*> order;
  order.reserve(items.size());
  for (const Item& item : items) order.push_back(&item);
  const auto earlier = [&](const Item* left, const Item* right) {
    return sign * left->*amount > sign * right->*amount;
  };
  std::int64_t pieces = 0;
  auto first = order.begin();
  // A weighted median. Its result does not depend on how the library orders equal items.
  for (auto last = order.end(); first != last;) {
    const auto middle = first + (last - first) / 2;
    std::nth_element(first, middle, last, earlier);
    std::int64_t total = 0;
    std::int64_t count = 0;
    for (auto item = first; item <= middle; ++item) {
      total += (*item)->*amount * (*item)->pieces;
      count += (*item)->pieces;
    }
    if (total > budget) {
      last = middle;
    } else {
      budget -= total;
      pieces += count;
      first = middle + 1;
    }
  }
  return first == order.end() ? pieces : pieces + budget / (*first)->*amount;
}

}  // namespace

bool is_knapsack(const Instance& instance) {
  return instance.warehouses == 1 && instance.dimensions == 1 && instance.groups.empty();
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

std::int64_t cardinality_bound(const Knapsack& knapsack, std::int64_t value) {
  std::vector<Item> items = knapsack.inside;
  std::int64_t capacity = knapsack.room;
  std::int64_t certain_value = knapsack.value;
  for (const Item& item : knapsack.inside) {
    capacity += item.weight * item.pieces;
    certain_value -= item.value * item.pieces;
  }
  items.insert(items.end(), knapsack.outside.begin(), knapsack.outside.end());
  std::int64_t pieces = 0;
  for (const Item& item : items) pieces += item.pieces;
  const std::int64_t most = pieces_within(items, &Item::weight, -1, capacity);
  const std::int64_t least = pieces_within(items, &Item::value, 1, value - certain_value) + 1;
  if (least > most) return value;

  // The rows are the weight, the pieces taken and the pieces left out.
  using Rows = std::array<std::int64_t, 3>;
  constexpr Rows left_out{0, 0, 1};
  std::vector<Rows> taken;
  taken.reserve(items.size());
  Program program(3);
  program.add_pool(1, Rows{capacity, most, pieces - least});
  const int route = program.add_route(1);
  for (const Item& item : items) {
    program.add_decision(item.pieces);
    taken.push_back({item.weight, 1, 0});
    program.add_option({taken.back().data(), item.value, item.unit, route});
    program.add_option({left_out.data(), 0, Program::left_out, route});
  }
  Simplex simplex(program);
  while (simplex.iterate(program)) {
  }
  Appraisal appraisal;
  return certain_value + safe_bound(program, simplex, appraisal);
}

}  // namespace stowage::exact
