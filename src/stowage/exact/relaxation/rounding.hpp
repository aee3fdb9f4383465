#pragma once

#include <optional>

#include "stowage/exact/greedy.hpp"
#include "stowage/exact/relaxation/relaxation.hpp"

namespace stowage::exact {

/// Solves the tightest relaxation that is affordable, rounds its solution down, and fills the room
/// that this leaves.
class Rounding final : public Search {
 public:
  static constexpr Features features = plain_features;

  /// `instance` must outlive it.
  explicit Rounding(const Instance& instance);

  double progress() const override { return relaxation_.progress(); }
  const Relaxation& relaxation() const { return relaxation_; }

 private:
  Stop advance(Incumbent& incumbent) override;

  const Instance* instance_;
  Relaxation relaxation_;
  std::optional<Greedy> greedy_;
};

}  // namespace stowage::exact
