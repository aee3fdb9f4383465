#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "stowage/exact/linear/simplex.hpp"
#include "stowage/exact/patterns/pattern_model.hpp"

namespace stowage::exact {

/// The linear program in which pieces may be cut, and the warehouses of one catalogue pool their
/// space. It is small, and its prices are near those of the program over patterns. It proves
/// nothing.
class FractionalRelaxation {
 public:
  /// `model` must outlive it.
  explicit FractionalRelaxation(const PatternModel& model) : model_(&model) {}

  /// A piece that must be stored may be missing, at the `penalty`.
  void build(const Residual& residual, double penalty);
  /// The residual must lie within the one that was built.
  void narrow(const Residual& residual);
  /// Iterates a little.
  linear::Status solve();

  double objective() const { return simplex_.objective(); }
  /// How many warehouses of the type the solution uses.
  double used(int type) const { return simplex_.value(type); }
  Prices prices() const;
  /// By dimension: what one more step of space would earn.
  std::vector<double> rents(int catalogue) const;

  /// The work done since the last call.
  std::int64_t take_work();

 private:
  static constexpr int no_row = -1;

  void add_space(int catalogue, std::span<const std::int64_t> size, double sign);
  void add_pieces(linear::LinearProgram& program, int index);

  const PatternModel* model_;
  linear::Simplex simplex_;
  std::vector<int> piece_rows_;  ///< By row of the model.
  std::vector<int> space_rows_;  ///< By catalogue: the first.
  std::vector<linear::Entry> entries_;
  std::vector<double> duals_;
  std::int64_t work_ = 0;
  std::int64_t counted_ = 0;
};

}  // namespace stowage::exact
