#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "stowage/app/what_if/variations.hpp"

namespace stowage::app {

/// What space is worth: the same extra amount in each warehouse in turn, and then value against
/// capacity as a curve.
class CapacityStudy {
 public:
  static constexpr int curve_step_percent = 10;
  static constexpr std::size_t curve_points = 20;
  static constexpr std::size_t most_warehouses = 40;

  explicit CapacityStudy(JobBoard& jobs) : variations_(jobs) {}

  /// `extra` has an amount for each dimension. The curve varies `dimension`.
  void start(std::shared_ptr<const Answer> plan, std::vector<Decimal> extra, int dimension);
  void clear() { variations_.clear(); }
  void update() { variations_.update(); }

  const Variations& variations() const { return variations_; }
  const std::vector<Decimal>& extra() const { return extra_; }
  int dimension() const { return dimension_; }
  /// How many of `Problem::warehouses` are studied.
  std::size_t warehouses() const { return warehouses_; }

  /// The outcome with more of one dimension in one entry, and so in each of its count. Null until
  /// it is known.
  const Variations::Outcome* with_extra(std::size_t entry, std::size_t dimension) const;
  /// The points so far, at 10%, 20% and so on of today's capacity.
  std::span<const Variations::Outcome> curve() const;

 private:
  Variations variations_;
  std::vector<Decimal> extra_;
  int dimension_ = 0;
  std::size_t warehouses_ = 0;
};

/// For each dimension, the largest power of ten within a tenth of the mean capacity: a tonne, or a
/// cubic metre.
std::vector<Decimal> round_extra_amounts(const Problem& problem);

}  // namespace stowage::app
