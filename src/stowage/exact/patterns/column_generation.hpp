#pragma once

#include <cstdint>
#include <vector>

#include "stowage/exact/patterns/knapsack_pricer.hpp"
#include "stowage/exact/patterns/pattern_model.hpp"
#include "stowage/exact/patterns/restricted_master.hpp"

namespace stowage::exact {

/// Solves the linear program over patterns (Gilmore and Gomory) for one residual after another.
/// The program only suggests prices. The bound is the Lagrangian one at those prices, with its
/// rounding errors added, so it is valid whatever the simplex method does.
class ColumnGeneration {
 public:
  /// `model` must outlive it. `prices` are a first guess.
  ColumnGeneration(const PatternModel& model, const Prices& prices, std::int64_t memory_bytes);

  /// `bound` is one that is known already. A `thorough` solution spends more on hard knapsacks.
  void begin(Residual residual, const RestrictedMaster::WarmStart& start, std::int64_t bound,
             bool thorough);
  /// Does a little work. Returns true once the bound is at most `cutoff` or will fall no further.
  bool advance(std::int64_t cutoff);

  const Residual& residual() const { return residual_; }
  /// On any placement within the residual.
  std::int64_t bound() const { return bound_; }
  /// The value of the master's solution, which may exceed the bound by less than a step.
  double objective() const;
  RestrictedMaster& master() { return master_; }

  /// The work done since the last call.
  std::int64_t take_work();

 private:
  enum class Phase : std::uint8_t { pivoting, pricing, searching };

  int type_row(int type) const { return static_cast<int>(model_->rows.size()) + type; }
  void rebuild();
  void begin_round();
  void prepare_pricer(int index);
  void begin_pricing(int index);
  void end_pricing(int index);
  bool end_round(std::int64_t cutoff);
  double profit(const Pattern& pattern, const std::vector<double>& prices) const;

  const PatternModel* model_;
  Residual residual_;
  RestrictedMaster master_;
  KnapsackPricer pricer_;
  std::vector<KnapsackPricer::Tuning> tunings_;  ///< By catalogue.
  double penalty_ = 0;  ///< For each piece that the program fails to store.

  Phase phase_ = Phase::pivoting;
  std::int64_t bound_ = 0;
  bool thorough_ = false;
  std::int64_t effort_ = 0;  ///< The most work for one knapsack.
  std::int64_t searched_ = 0;
  std::int64_t solve_work_ = 0;
  std::int64_t solves_ = 0;
  int rounds_ = 0;
  /// The prices of the best Lagrangian bound so far, towards which the duals are smoothed.
  std::vector<double> centre_;
  double centre_bound_ = 0;
  double smoothing_ = 0;
  int mispricings_ = 0;

  // One round of pricing.
  std::vector<double> prices_;
  std::vector<double> known_profits_;  ///< By type: the best of the basic patterns.
  std::vector<int> waiting_types_;
  int prepared_ = -1;
  double lagrangian_ = 0;
  double magnitude_ = 0;  ///< Of the terms in `lagrangian_`.
  bool complete_ = true;
  int added_ = 0;

  std::int64_t work_ = 0;
};

}  // namespace stowage::exact
