#include "stowage/exact/tree/packing.hpp"

#include <algorithm>
#include <functional>

#include "stowage/exact/ranking.hpp"

namespace stowage::exact {

Packing::Packing(const Instance& instance)
    : instance_(&instance),
      largest_first_(rank_descending(surrogate_weights(instance))),
      identical_warehouses_(earlier_identical_warehouses(instance)),
      rooms_(instance) {}

void Packing::begin(const std::vector<std::int64_t>& pieces) {
  outcome_ = Outcome::unknown;
  cargo_.clear();
  smallest_.assign(instance_->dimensions, unlimited);
  unpacked_.assign(instance_->dimensions, 0);
  moves_.clear();
  rooms_ = Rooms(*instance_);
  next_cargo_ = next_warehouse_ = 0;
  for (const int unit : largest_first_) {
    if (pieces[unit] == 0) continue;
    cargo_.push_back({unit, pieces[unit]});
    for (int dimension = 0; dimension < instance_->dimensions; ++dimension) {
      smallest_[dimension] = std::min(smallest_[dimension], instance_->size(unit)[dimension]);
      unpacked_[dimension] += instance_->size(unit)[dimension] * pieces[unit];
    }
  }
}

std::int64_t Packing::search(std::int64_t work) {
  std::int64_t done = 0;
  while (outcome_ == Outcome::unknown && done < work) {
    done += 10 + 4 * instance_->warehouses * instance_->dimensions;
    if (next_cargo_ == std::ssize(cargo_)) {
      outcome_ = Outcome::packed;
    } else if (cargo_[next_cargo_].left == 0) {
      ++next_cargo_;
      next_warehouse_ = 0;
    } else if (!has_room_for_the_rest() || !go_on(next_cargo_, next_warehouse_)) {
      go_back();
    }
  }
  return done;
}

Placement Packing::placement() const {
  Placement placement;
  for (const Move& move : moves_) {
    placement.push_back({cargo_[move.cargo].unit, move.warehouse, move.pieces});
  }
  return placement;
}

/// Puts as many pieces as fit into the first warehouse that takes any.
bool Packing::go_on(int cargo, int first_warehouse) {
  for (int warehouse = first_warehouse; warehouse < instance_->warehouses; ++warehouse) {
    const std::int64_t pieces = rooms_.takes(cargo_[cargo].unit, warehouse, cargo_[cargo].left);
    if (pieces == 0 || mirrors_another(cargo, warehouse)) continue;
    apply(moves_.emplace_back(Move{cargo, warehouse, pieces}), 1);
    next_warehouse_ = warehouse + 1;
    return true;
  }
  return false;
}

/// Takes one piece back from the latest move, or all of them if the later warehouses cannot make up
/// for even that one.
void Packing::go_back() {
  if (moves_.empty()) {
    outcome_ = Outcome::impossible;
    return;
  }
  Move& move = moves_.back();
  next_cargo_ = move.cargo;
  next_warehouse_ = move.warehouse + 1;
  std::int64_t homeless = cargo_[move.cargo].left + 1;
  for (int later = next_warehouse_; later < instance_->warehouses && homeless > 0; ++later) {
    homeless -= rooms_.takes(cargo_[move.cargo].unit, later, homeless);
  }
  const std::int64_t pieces = homeless > 0 ? move.pieces : 1;
  apply({move.cargo, move.warehouse, pieces}, -1);
  move.pieces -= pieces;
  if (move.pieces == 0) moves_.pop_back();
}

/// Whether an earlier identical warehouse, which got none of this cargo, has the same room.
bool Packing::mirrors_another(int cargo, int warehouse) const {
  const auto room = rooms_.of(warehouse);
  for (int other = identical_warehouses_[warehouse]; other >= 0;
       other = identical_warehouses_[other]) {
    if (!std::equal(room.begin(), room.end(), rooms_.of(other).begin())) continue;
    auto move = moves_.rbegin();
    while (move != moves_.rend() && move->cargo == cargo && move->warehouse != other) ++move;
    if (move == moves_.rend() || move->cargo != cargo) return true;
  }
  return false;
}

/// Room that is too small for any piece does not count.
bool Packing::has_room_for_the_rest() const {
  std::uint64_t usable = 0;
  for (int warehouse = 0; warehouse < instance_->warehouses; ++warehouse) {
    const auto room = rooms_.of(warehouse);
    if (std::equal(room.begin(), room.end(), smallest_.begin(), std::greater_equal<>())) {
      usable |= std::uint64_t{1} << warehouse;
    }
  }
  for (int dimension = 0; dimension < instance_->dimensions; ++dimension) {
    std::int64_t homeless = unpacked_[dimension];
    for_each_bit(usable, [&](int warehouse) {
      if (homeless > 0) homeless -= rooms_.of(warehouse)[dimension];
    });
    if (homeless > 0) return false;
  }
  return true;
}

void Packing::apply(const Move& move, int sign) {
  Cargo& cargo = cargo_[move.cargo];
  const std::int64_t pieces = sign * move.pieces;
  cargo.left -= pieces;
  rooms_.store(cargo.unit, move.warehouse, pieces);
  for (int dimension = 0; dimension < instance_->dimensions; ++dimension) {
    unpacked_[dimension] -= instance_->size(cargo.unit)[dimension] * pieces;
  }
}

}  // namespace stowage::exact
