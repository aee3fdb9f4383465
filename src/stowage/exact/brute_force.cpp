#include "stowage/exact/brute_force.hpp"

#include <utility>

#include "stowage/exact/decisions.hpp"

namespace stowage::exact {
namespace {

constexpr double most_combinations = 0x1p32;

}  // namespace

BruteForce::BruteForce(const Instance& instance)
    : instance_(&instance), rooms_(instance), value_(instance.constant) {
  double combinations = 1;
  for (const Decision& decision : Decisions(instance)) {
    double places = 0;
    for (const int unit : decision.units) {
      instance.for_each_eligible(unit, [&](int warehouse) {
        wheels_.push_back({{unit, warehouse, 0}, static_cast<int>(optional_.size())});
        // The binomial coefficient (pieces + places) over places, a factor at a time.
        combinations *= 1 + static_cast<double>(decision.pieces) / ++places;
      });
      if (combinations > most_combinations * (1 + 1e-9)) {
        throw Refusal(
            "there are over 4 billion combinations to try; its limit is 32 single units in one "
            "warehouse, or the like");
      }
    }
    pieces_left_.push_back(decision.pieces);
    optional_.push_back(decision.optional);
    if (!decision.optional) pieces_owed_ += decision.pieces;
  }
}

double BruteForce::progress() const {
  double done = 0;
  double share = 1;
  for (const Wheel& wheel : wheels_) {
    share /= static_cast<double>(instance_->most[wheel.stored.unit] + 1);
    done += share * static_cast<double>(wheel.stored.quantity);
  }
  return done;
}

Stop BruteForce::advance(Incumbent& incumbent) {
  if (pieces_owed_ == 0 && value_ > incumbent.cutoff()) {
    Placement placement;
    for (const Wheel& wheel : wheels_) placement.push_back(wheel.stored);
    spend(10 * std::ssize(wheels_));
    incumbent.offer(std::move(placement));  // This is where rules and costs count.
  }
  if (turn()) return Stop::running;
  incumbent.settle();
  return Stop::proved;
}

/// Moves on to the next placement. False after the last.
bool BruteForce::turn() {
  for (std::size_t index = wheels_.size(); index-- > 0;) {
    Wheel& wheel = wheels_[index];
    spend(4 + instance_->dimensions);
    if (pieces_left_[wheel.decision] > 0 &&
        rooms_.takes(wheel.stored.unit, wheel.stored.warehouse, 1) == 1) {
      add(wheel, 1);
      return true;
    }
    add(wheel, -wheel.stored.quantity);
  }
  return false;
}

void BruteForce::add(Wheel& wheel, std::int64_t pieces) {
  wheel.stored.quantity += pieces;
  rooms_.store(wheel.stored.unit, wheel.stored.warehouse, pieces);
  value_ += instance_->gain(wheel.stored.unit, wheel.stored.warehouse) * pieces;
  pieces_left_[wheel.decision] -= pieces;
  if (!optional_[wheel.decision]) pieces_owed_ -= pieces;
}

}  // namespace stowage::exact
