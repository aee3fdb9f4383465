#include "stowage/exact/dp/cardinality.hpp"

#include <algorithm>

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

CardinalityBound::CardinalityBound(const Knapsack& knapsack)
    : items_(knapsack.inside), capacity_(knapsack.room), certain_value_(knapsack.value) {
  for (const Item& item : knapsack.inside) {
    capacity_ += item.weight * item.pieces;
    certain_value_ -= item.value * item.pieces;
    pieces_inside_ += item.pieces;
  }
  items_.insert(items_.end(), knapsack.outside.begin(), knapsack.outside.end());
}

Stop CardinalityBound::advance(Incumbent& incumbent) {
  if (relaxation_) {
    const std::int64_t before = relaxation_->work();
    const Stop stop = relaxation_->step(incumbent);
    spend(relaxation_->work() - before);
    return stop;
  }
  spend(100 * std::ssize(items_) + 1);
  const std::int64_t to_beat = incumbent.cutoff() - certain_value_;
  const std::int64_t fewest = pieces_within(items_, &Item::value, 1, to_beat) + 1;
  const std::int64_t most = pieces_within(items_, &Item::weight, -1, capacity_);
  if (fewest > most) incumbent.settle();
  // The fractional solution has a little more than `pieces_inside_`. Counts that allow it add
  // nothing.
  if (fewest > most || (fewest <= pieces_inside_ && most > pieces_inside_)) return Stop::finished;
  relaxation_.emplace(program_within(fewest, most));
  return Stop::running;
}

Program CardinalityBound::program_within(std::int64_t fewest, std::int64_t most) {
  static constexpr Rows left_out{0, 0, 1};
  std::int64_t pieces = 0;
  for (const Item& item : items_) pieces += item.pieces;
  Program program(static_cast<int>(left_out.size()));
  program.add_pool(1, Rows{capacity_, most, pieces - fewest});
  const int route = program.add_route(1);
  sizes_ = std::make_shared<std::vector<Rows>>();
  sizes_->reserve(items_.size());
  for (const Item& item : items_) {
    program.add_decision(item.pieces);
    sizes_->push_back({item.weight, 1, 0});
    program.add_option({sizes_->back().data(), item.value, item.unit, route});
    program.add_option({left_out.data(), 0, Program::left_out, route});
  }
  program.add_decision(1);
  program.add_option({.value = certain_value_});
  return program;
}

}  // namespace stowage::exact
