#pragma once

#include <cstdint>
#include <iterator>
#include <optional>
#include <vector>

#include "stowage/exact/patterns/fractional_relaxation.hpp"
#include "stowage/exact/patterns/knapsack_pricer.hpp"
#include "stowage/exact/patterns/pattern_model.hpp"
#include "stowage/exact/search.hpp"
#include "stowage/model/random.hpp"

namespace stowage::exact {

/// Fills warehouses one after another, each by a knapsack in which a piece earns its value less
/// what it would earn in the warehouses still empty. Then, again and again, it empties a few and
/// fills them anew: a large neighbourhood search. It finds placements, and proves nothing.
class Refill final : public Search {
 public:
  /// `model` must outlive it.
  Refill(const PatternModel& model, std::int64_t memory_bytes, std::uint64_t seed);

  double progress() const override { return 0; }
  /// How often it has come to the end of the warehouses.
  std::int64_t rounds() const { return rounds_; }
  /// Whether it has gone long without a better placement.
  bool stalled() const { return rounds_ > improved_in_ + 20 + 2 * std::ssize(current_); }
  /// The prices of the whole problem's fractional relaxation, after the first round.
  const Prices& prices() const { return prices_; }

 private:
  enum class Phase : std::uint8_t { emptying, relaxing, filling };

  Stop advance(Incumbent& incumbent) override;
  void empty_some(const Incumbent& incumbent);
  void move_related_last(const Pattern& emptied);
  void move_emptiest_last();
  void relax(Incumbent& incumbent);
  bool round_counts();
  int choose_type();
  bool is_last() const;
  double penalty() const { return 10 * model_->scale; }
  void begin_filling();
  const PatternModel::Catalogue& catalogue() const {
    return model_->catalogues[model_->types[pattern_.type].catalogue];
  }
  std::vector<double> alternatives() const;
  std::vector<KnapsackPricer::Item> price_items(const std::vector<double>& rents);
  void load_base(const std::vector<KnapsackPricer::Item>& items, const std::vector<double>& rents);
  const KnapsackPricer::Item* choose_for_base(
      const std::vector<const KnapsackPricer::Item*>& paying, const std::vector<double>& rents,
      const std::vector<double>& shares, double whole);
  double base_score(const KnapsackPricer::Item& item, const std::vector<double>& shares,
                    double surplus) const;
  void end_filling();
  void end_round(Incumbent& incumbent);
  PatternModel::Range& count(int type) { return residual_.ranges[model_->rows.size() + type]; }

  const PatternModel* model_;
  FractionalRelaxation relaxation_;
  KnapsackPricer pricer_;
  KnapsackPricer::Tuning tuning_;
  Random random_;
  Prices prices_;
  std::int64_t rounds_ = 0;
  std::int64_t improved_in_ = 0;

  std::vector<Pattern> current_;
  double current_value_ = -1e300;          ///< Less the penalty for missing pieces.
  std::optional<std::int64_t> best_seen_;  ///< The incumbent's value at the last look.

  // One round.
  Phase phase_ = Phase::emptying;
  Residual residual_;
  std::vector<Pattern> patterns_;
  double noise_ = 0;                       ///< In the profits, as a share of a piece's rent.
  double wanted_ = 0;                      ///< The least value that will be accepted.
  std::vector<std::int64_t> still_empty_;  ///< By catalogue, without the one being filled.

  // One warehouse.
  Pattern pattern_;
  std::vector<std::int64_t> room_;
  std::vector<std::int64_t> stock_;
  std::int64_t effort_ = 0;
  bool rent_free_ = false;  ///< Whether the relaxation has space to spare.
};

}  // namespace stowage::exact
