#pragma once

#include <algorithm>
#include <cstdint>

#include "stowage/model/instance.hpp"
#include "stowage/model/placement.hpp"

namespace stowage::exact {

/// What is known of an instance: the best placement found, and a bound on any other. Methods work
/// together by sharing one. Values are in the instance's steps.
class Incumbent {
 public:
  /// The value while no placement is known, and the bound once none can exist.
  static constexpr std::int64_t nothing = -1;

  /// `instance` must outlive it.
  explicit Incumbent(const Instance& instance);

  /// Keeps `placement` if it fits and is strictly better, so the first of equals stays.
  bool offer(Placement placement);
  /// Records a proof that no placement better than the best is worth more than `bound`.
  void tighten(std::int64_t bound) { bound_ = std::max(value_, std::min(bound_, bound)); }
  /// Records a proof that no better placement exists.
  void settle() { bound_ = value_; }

  const Placement& placement() const { return placement_; }
  std::int64_t value() const { return value_; }
  std::int64_t bound() const { return bound_; }
  bool found() const { return value_ != nothing; }
  /// Whether the placement is proved optimal or, without one, the instance impossible.
  bool settled() const { return bound_ == value_; }

 private:
  const Instance* instance_;
  Placement placement_;
  std::int64_t value_ = nothing;
  std::int64_t bound_ = 0;
};

}  // namespace stowage::exact
