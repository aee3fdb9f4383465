#pragma once

#include <vector>

#include "stowage/exact/relaxation/lagrangian_bound.hpp"
#include "stowage/exact/relaxation/simplex.hpp"
#include "stowage/exact/search.hpp"

namespace stowage::exact {

/// Bounds a program by solving it with pieces that may be cut.
class Relaxation final : public Search {
 public:
  static constexpr Features features = plain_features;

  /// After `most_work` it finishes with the bound that it has reached.
  explicit Relaxation(Program program, std::int64_t most_work = unlimited);

  double progress() const override;

  const Program& program() const { return program_; }
  /// The rest is valid once it has finished.
  const LagrangianBound& lagrangian() const { return lagrangian_; }
  const std::vector<double>& prices() const { return simplex_.prices(); }
  /// The whole pieces of the solution. If warehouses are pooled, they go `anywhere`.
  Placement rounded_down() const;

  // The names of version 1.0.
  const LagrangianBound& appraisal() const { return lagrangian(); }

 private:
  Stop advance(Incumbent& incumbent) override;

  Program program_;
  Simplex simplex_;
  LagrangianBound lagrangian_;
  std::int64_t most_work_;
  int iterations_ = 0;
};

/// Bounds `program` at the prices that `simplex` has reached, and returns the bound.
std::int64_t safe_bound(const Program& program, const Simplex& simplex,
                        LagrangianBound& lagrangian);

/// About the work of one iteration of the simplex method.
std::int64_t iteration_work(const Program& program);

}  // namespace stowage::exact
