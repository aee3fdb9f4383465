#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "stowage/exact/linear/simplex.hpp"
#include "stowage/exact/patterns/pattern_model.hpp"

namespace stowage::exact {

/// The linear program of a residual over the patterns that are known. It has a row for each of the
/// residual's ranges. It is always feasible, since a piece may be missing at a penalty.
class RestrictedMaster {
 public:
  using SharedPattern = std::shared_ptr<const Pattern>;

  /// The patterns worth keeping and the basis, from which a like program is solved quickly.
  struct WarmStart {
    std::vector<SharedPattern> patterns{};
    std::vector<int> basic_columns{};
    std::vector<int> tight_rows{};
  };

  struct Share {
    SharedPattern pattern{};
    double amount = 0;
  };

  /// `model` must outlive it.
  explicit RestrictedMaster(const PatternModel& model) : model_(&model) {}

  void build(const Residual& residual, const WarmStart& start, double penalty);
  /// Iterates a little. Returns true at the optimum, which all that follows needs.
  bool solve();

  /// Adds the pattern if its reduced cost is positive.
  bool add_if_improving(Pattern pattern);
  /// Whether it has so many patterns that it is better built again.
  bool crowded() const { return std::ssize(patterns_) > 100 + 6 * std::ssize(duals_); }

  double objective() const { return simplex_.objective(); }
  std::span<const double> duals() const { return duals_; }
  bool pays_penalty() const;
  std::vector<Share> solution() const;
  /// In the solution: the pieces of each row, then the warehouses of each type.
  std::vector<double> totals() const;
  WarmStart warm_start();

  /// The work done since the last call.
  std::int64_t take_work();

 private:
  int rows() const { return static_cast<int>(model_->rows.size()); }
  int first_pattern() const { return 2 * rows() + static_cast<int>(model_->types.size()); }
  std::span<const linear::Entry> entries_of(const Pattern& pattern);

  const PatternModel* model_;
  linear::Simplex simplex_;
  std::vector<SharedPattern> patterns_;
  std::vector<double> duals_;
  std::vector<linear::Entry> entries_;
  std::int64_t work_ = 0;
  std::int64_t counted_ = 0;  ///< Of the simplex method's work.
};

}  // namespace stowage::exact
