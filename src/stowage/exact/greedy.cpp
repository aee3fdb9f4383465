#include "stowage/exact/greedy.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "stowage/exact/decisions.hpp"
#include "stowage/exact/ranking.hpp"

namespace stowage::exact {
namespace {

int smallest(const Decision& decision, const std::vector<double>& surrogate_weight) {
  return *std::min_element(decision.units.begin(), decision.units.end(), [&](int left, int right) {
    return surrogate_weight[left] < surrogate_weight[right];
  });
}

/// Value for size. Where one of a group must be stored, only what a member adds to the smallest
/// one counts.
std::vector<double> densities(const Instance& instance,
                              const std::vector<double>& surrogate_weight) {
  std::vector<double> density(instance.units);
  for (const Decision& decision : Decisions(instance)) {
    const int base = smallest(decision, surrogate_weight);
    for (const int unit : decision.units) {
      const auto value = instance.values[unit] - (decision.optional ? 0 : instance.values[base]);
      const double size = surrogate_weight[unit] - (decision.optional ? 0 : surrogate_weight[base]);
      density[unit] =
          size > 0 ? static_cast<double>(value) / size : std::numeric_limits<double>::infinity();
    }
  }
  return density;
}

/// Warehouses that admit few units come first, to spare those that more units depend on.
std::vector<int> least_wanted_first(const Instance& instance) {
  std::vector<double> refused(instance.warehouses);
  for (const std::uint64_t homes : instance.homes) {
    for_each_bit(all_warehouses(instance) & ~homes, [&](int warehouse) { ++refused[warehouse]; });
  }
  return rank_descending(refused);
}

}  // namespace

Greedy::Greedy(const Instance& instance, Placement start)
    : instance_(&instance),
      start_(std::move(start)),
      rooms_(instance),
      pieces_(instance.units),
      entry_of_group_(instance.groups.size(), -1) {}

double Greedy::progress() const {
  return tasks_.empty() ? 0 : next_task_ / static_cast<double>(tasks_.size());
}

Stop Greedy::advance(Incumbent& incumbent) {
  if (warehouse_order_.empty()) {
    plan();
    spend(std::int64_t{100} * instance_->units);
    return Stop::running;
  }
  if (next_task_ == std::ssize(tasks_)) {
    incumbent.offer(std::move(placement_));
    return Stop::finished;
  }
  // On a large problem a time limit may come before the end, so what is done is offered on the way.
  constexpr std::int64_t work_between_offers = 20'000'000;
  const std::int64_t before = work();
  spend(20 + 2 * instance_->warehouses * instance_->dimensions);
  if (work() / work_between_offers > before / work_between_offers) incumbent.offer(placement_);
  return carry_out(tasks_[next_task_++]) ? Stop::running : Stop::finished;
}

void Greedy::plan() {
  const std::vector<double> surrogate_weight = surrogate_weights(*instance_);
  const std::vector<double> density = densities(*instance_, surrogate_weight);
  warehouse_order_ = least_wanted_first(*instance_);
  shares_ = capacity_shares(*instance_);
  plan_demands(surrogate_weight);

  std::vector<double> start_density;
  for (const Stored& stored : start_) start_density.push_back(density[stored.unit]);
  for (const int entry : rank_descending(start_density)) tasks_.push_back({start_[entry]});
  for (const int unit : rank_descending(density)) {
    if (instance_->values[unit] > 0) tasks_.push_back({{unit, anywhere, unlimited}});
  }
}

void Greedy::plan_demands(const std::vector<double>& surrogate_weight) {
  std::vector<bool> is_demanded(instance_->units);
  std::vector<int> fallbacks;
  std::vector<double> fallback_surrogate_weight;
  for (const Decision& decision : Decisions(*instance_)) {
    if (decision.optional) continue;
    for (const int unit : decision.units) is_demanded[unit] = true;
    fallback_surrogate_weight.push_back(
        surrogate_weight[fallbacks.emplace_back(smallest(decision, surrogate_weight))]);
  }
  for (const Stored& stored : start_) {
    if (is_demanded[stored.unit]) tasks_.push_back({stored});
  }
  for (const int index : rank_descending(fallback_surrogate_weight)) {
    tasks_.push_back({{fallbacks[index], anywhere, unlimited}, true});
  }
}

/// False if a demand cannot be met.
bool Greedy::carry_out(const Task& task) {
  const int unit = task.stored.unit;
  const int group = instance_->group_of[unit];
  if (group != Instance::no_group && entry_of_group_[group] >= 0) {
    if (!task.demanded) replace_member(group, task.stored);
    return true;
  }
  store(task.stored);
  return !task.demanded || pieces_[unit] == instance_->most[unit];
}

/// Returns the number of pieces stored.
std::int64_t Greedy::store(const Stored& wanted) {
  const int unit = wanted.unit;
  const std::int64_t asked = std::min(wanted.quantity, instance_->most[unit] - pieces_[unit]);
  std::int64_t left = asked;
  while (left > 0) {
    const int warehouse = wanted.warehouse == anywhere ? warehouse_for(unit) : wanted.warehouse;
    const std::int64_t pieces = warehouse == anywhere ? 0 : rooms_.takes(unit, warehouse, left);
    if (pieces == 0) break;
    if (const int group = instance_->group_of[unit]; group != Instance::no_group) {
      entry_of_group_[group] = static_cast<int>(placement_.size());
    }
    placement_.push_back({unit, warehouse, pieces});
    rooms_.store(unit, warehouse, pieces);
    pieces_[unit] += pieces;
    left -= pieces;
  }
  return asked - left;
}

/// In one dimension, the first warehouse with room. In several, that one would fill up in a single
/// dimension, so it is the one whose room is most in the piece's shape. `anywhere` if none has
/// room.
int Greedy::warehouse_for(int unit) const {
  int best = anywhere;
  double best_match = -1;
  for (const int warehouse : warehouse_order_) {
    if (rooms_.takes(unit, warehouse, 1) == 0) continue;
    if (instance_->dimensions == 1) return warehouse;
    double match = 0;
    for (int dimension = 0; dimension < instance_->dimensions; ++dimension) {
      match += static_cast<double>(instance_->size(unit)[dimension]) * shares_[dimension] *
               static_cast<double>(rooms_.of(warehouse)[dimension]) * shares_[dimension];
    }
    if (match > best_match) {
      best = warehouse;
      best_match = match;
    }
  }
  return best;
}

void Greedy::replace_member(int group, const Stored& wanted) {
  const int entry = entry_of_group_[group];
  const Stored old = placement_[entry];
  if (instance_->least[old.unit] > 0) return;
  if (instance_->values[wanted.unit] <= instance_->values[old.unit]) return;
  rooms_.store(old.unit, old.warehouse, -1);
  if (store(wanted) > 0) {
    placement_[entry].quantity = 0;
  } else {
    rooms_.store(old.unit, old.warehouse, 1);
  }
}

}  // namespace stowage::exact
