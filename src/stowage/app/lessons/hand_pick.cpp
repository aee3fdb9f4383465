#include "stowage/app/lessons/hand_pick.hpp"

#include <algorithm>

#include "stowage/app/playback/changes.hpp"

namespace stowage::app {

void HandPick::follow(const std::shared_ptr<const Problem>& problem) {
  if (problem == problem_) return;
  const Placement before =
      problem_ && has_same_layout(*problem_, *problem) ? placement_ : Placement();
  problem_ = problem;
  instance_ = make_instance(*problem);
  placement_ = fits(instance_, before) ? before : Placement();
  recount();
}

std::int64_t HandPick::room_for(int unit, int warehouse) const {
  return loads_->takes(unit, warehouse, instance_.most[unit] - pieces_[unit]);
}

bool HandPick::has_room(int unit) const {
  for (int warehouse = 0; warehouse < instance_.warehouses; ++warehouse) {
    if (room_for(unit, warehouse) > 0) return true;
  }
  return false;
}

// A warehouse in which the pieces break no rule is preferred to one that only has room.
void HandPick::add(int unit, std::int64_t pieces) {
  if (!has_room(unit)) {
    refusal_ = unit_name(*problem_, unit) + (instance_.most[unit] == 0
                                                 ? " cannot be stored in any warehouse."
                                                 : " does not fit. Take something out first.");
    return;
  }
  for (const bool must_keep_rules : {true, false}) {
    const std::int64_t before = pieces_[unit];
    for (int warehouse = 0; warehouse < instance_.warehouses; ++warehouse) {
      const std::int64_t more =
          std::min(pieces - (pieces_[unit] - before), room_for(unit, warehouse));
      if (more <= 0) continue;
      Placement next = placement_;
      next.push_back({unit, warehouse, more});
      normalise(next);
      if (must_keep_rules && !fits(instance_, next)) continue;
      placement_ = std::move(next);
      recount();
    }
    if (pieces_[unit] > before) return;
  }
}

void HandPick::remove(int unit, std::int64_t pieces) {
  for (std::size_t left = placement_.size(); left > 0; --left) {
    Stored& entry = placement_[left - 1];
    const std::int64_t fewer = entry.unit == unit ? std::min(pieces, entry.quantity) : 0;
    entry.quantity -= fewer;
    pieces -= fewer;
  }
  normalise(placement_);
  recount();
}

void HandPick::clear() {
  placement_.clear();
  recount();
}

Decimal total_capacity(const Problem& problem, int dimension) {
  Decimal total;
  for (const Warehouse& warehouse : problem.warehouses) {
    total += warehouse.capacity[dimension] * warehouse.count;
  }
  return total;
}

Decimal HandPick::load(int dimension) const {
  Decimal total;
  for (const auto& [unit, warehouse, quantity] : placement_) {
    total +=
        instance_.size_steps[dimension] * (instance_.size(unit, warehouse)[dimension] * quantity);
  }
  return total;
}

void HandPick::recount() {
  refusal_.clear();
  pieces_ = pieces_by_unit(placement_, instance_.units);
  loads_.emplace(instance_);
  for (const auto& [unit, warehouse, quantity] : placement_)
    loads_->store(unit, warehouse, quantity);
  value_.reset();
  if (!placement_.empty() && fits(instance_, placement_)) {
    value_ = instance_.value_step * value_of(instance_, placement_);
  }
}

}  // namespace stowage::app
