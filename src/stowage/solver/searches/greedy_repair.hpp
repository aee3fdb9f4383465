#pragma once

#include <optional>

#include "stowage/exact/search.hpp"
#include "stowage/local/ejection_chains.hpp"

namespace stowage {

/// Greedy for every rule: it keeps what it can of a start, places what must be stored, adds the
/// rest by value for its size, and repairs whatever is then broken.
class GreedyRepair final : public exact::Search {
 public:
  static constexpr Features features = Features::all();

  /// `instance` must outlive it. `start` need not fit.
  explicit GreedyRepair(const Instance& instance, Placement start = {});

  double progress() const override { return 0; }

 private:
  Stop advance(exact::Incumbent& incumbent) override;

  Placement start_;
  local::Options options_;
  std::optional<local::EjectionChains> search_;
  Random random_{0};
};

}  // namespace stowage
