#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "stowage/exact/dp/cardinality.hpp"
#include "stowage/exact/dp/traceback.hpp"
#include "stowage/exact/search.hpp"

namespace stowage::exact {

/// Dynamic programming over an expanding core, for a `Knapsack` (Pisinger's minknap and bouknap).
///
/// It starts from the greedy filling and lets one more lot change sides at each stage, nearest to
/// the break first. It keeps only states that no other beats in both room and value, and whose
/// bound is above the best placement.
///
/// A pass that has too many states thins them out. It then proves nothing, but finds a good
/// placement early, and the next pass is allowed more.
class CoreDp final : public Search {
 public:
  static constexpr Features features = {};

  CoreDp(const Instance& instance, std::int64_t memory_bytes);

  double progress() const override;

 private:
  struct State {
    std::int64_t room = 0;  ///< Negative while overloaded.
    std::int64_t value = 0;
    int step = Traceback::start;
  };

  /// Pieces that change sides together. All three amounts are negative if they are taken out.
  struct Lot {
    std::int64_t value = 0;
    std::int64_t weight = 0;
    std::int64_t pieces = 0;
    int unit = 0;
  };

  /// How far the core reaches on one side of the break.
  struct Edge {
    int item = -1;
    std::vector<std::int64_t> lots{};  ///< What is left of that item.
  };

  /// Bounds what a state can become, from the efficiencies just beyond the core.
  struct Outlook {
    double gain_rate = 0;
    double loss_rate = 0;

    double change(std::int64_t room) const {
      return static_cast<double>(room) * (room >= 0 ? gain_rate : loss_rate);
    }
  };

  Stop advance(Incumbent& incumbent) override;
  void begin_pass(Incumbent& incumbent);
  Stop end_pass(Incumbent& incumbent);
  void reach(Edge& edge, const std::vector<Knapsack::Item>& items, std::int64_t best) const;
  Lot next_lot(std::int64_t best);
  Outlook outlook() const;
  void merge(const Lot& lot, std::int64_t best);
  void offer_best(Incumbent& incumbent);
  void pair_with_distant_items(Incumbent& incumbent);
  void offer(Incumbent& incumbent, const State& state, const Lot& extra);
  std::int64_t bound_of_states(std::int64_t best) const;
  void thin_out();

  Knapsack knapsack_;
  int units_;
  std::int64_t memory_bytes_;
  double margin_;  ///< More than any rounding error in a bound.

  std::size_t state_limit_ = 0;
  bool thinned_ = false;
  std::int64_t next_effort_;  ///< The work after which the costlier bounds and heuristics are due.
  std::optional<CardinalityBound> cardinality_;

  Edge inside_;
  Edge outside_;
  std::vector<Lot> lots_;
  std::vector<State> states_;  ///< By falling room and rising value.
  std::vector<State> merged_;
  Traceback traceback_;
};

}  // namespace stowage::exact
