#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "stowage/exact/patterns/pattern_model.hpp"

namespace stowage::exact {

/// Finds the most profitable contents of one warehouse: a bounded knapsack in any number of
/// dimensions. It searches depth first, and prunes with a table from dynamic programming over one
/// coarse surrogate dimension. One table serves warehouses of any capacity up to the largest.
class KnapsackPricer {
 public:
  struct Item {
    int option = 0;
    int row = 0;  ///< Items of one row share its stock.
    double profit = 0;
    std::span<const std::int64_t> size{};
  };

  /// Says whether contents, sorted by option, may be used.
  using Filter = std::function<bool(const Contents&)>;

  struct Answer {
    double bound = 0;  ///< No allowed contents earn more, rounding errors included.
    bool complete = false;
    std::vector<Contents> found{};  ///< Allowed contents, the best first.
  };

  /// What is learnt about one family of knapsacks from one call to the next.
  struct Tuning {
    Tuning() = default;
    /// `rents` are what a step of each dimension is thought to be worth.
    Tuning(std::span<const double> rents, std::span<const std::int64_t> largest);

    std::vector<double> multipliers{};  ///< By dimension, for a share of the largest capacity.
    int cells = 500;                    ///< The table's resolution.
    std::int64_t uses = 0;
  };

  /// The table keeps within `memory_bytes`, but has at least two entries for each item.
  explicit KnapsackPricer(std::int64_t memory_bytes)
      : most_entries_(std::min<std::int64_t>(memory_bytes / 8, 1 << 20)) {}

  /// Builds the table. `stock` is by row. `tuning` must outlive the calls of `solve` that follow.
  void prepare(std::vector<Item> items, std::span<const std::int64_t> stock,
               std::span<const std::int64_t> largest, Tuning& tuning);

  /// Begins to look for allowed contents that earn more than `floor`, which is not negative.
  void begin(std::span<const std::int64_t> capacity, double floor, Filter allowed);
  /// Searches for about `work`. Returns true once nothing is left to search.
  bool search(std::int64_t work);
  /// Ends the search, complete or not. Adds contents that use the stock left over by the best, up
  /// to `wanted` in all.
  Answer finish(int wanted);

  /// The work done since the last call.
  std::int64_t take_work();

 private:
  struct Choice {
    int item = 0;
    std::int64_t pieces = 0;
    double profit_before = 0;
  };

  void retune();
  void improve_multipliers(std::span<const std::int64_t> largest);
  void choose_scales(std::span<const std::int64_t> largest);
  void fill_table();
  double surrogate(std::span<const std::int64_t> size) const;
  double surrogate_room() const;
  int first_within(int first, double room) const;
  double promise(int item, std::int64_t pieces, double room) const;
  const double* table_row(int item) const { return &table_[std::size_t{1} * item * width_]; }
  std::int64_t fitting(int item) const;
  void move(int item, std::int64_t pieces);
  void push(int item, std::int64_t pieces);
  Choice pop();
  void descend_greedily();
  bool push_next(int first, std::int64_t limit, double target);
  void record();
  void add_disjoint(int wanted);
  Contents contents() const;

  std::int64_t most_entries_;
  Tuning* tuning_ = nullptr;
  std::vector<Item> items_;  ///< Largest first.
  std::vector<std::int64_t> stock_;
  std::vector<std::int64_t> most_;  ///< By item, in the largest warehouse.
  std::vector<double> scales_;      ///< By dimension: cells for one step of size.
  std::vector<double> weights_;     ///< By item: its surrogate size, in cells.
  std::vector<int> cells_;          ///< The same, rounded down.
  std::vector<double> best_rate_;   ///< By item: the most profit for a cell, from it onwards.
  /// By item, then cells of room: the most that this item and those after it can earn.
  std::vector<double> table_;
  int width_ = 0;
  bool lossless_ = false;  ///< Whether a cell is one step of the only dimension.
  double tolerance_ = 0;

  std::vector<std::int64_t> room_;
  std::vector<Choice> path_;
  double profit_ = 0;
  int next_item_ = 0;  ///< Where the search goes on.
  std::int64_t next_pieces_ = 0;
  Filter allowed_;
  double best_ = 0;
  Answer answer_;

  std::int64_t work_ = 0;
  std::int64_t table_work_ = 0;
  std::int64_t search_work_ = 0;
};

}  // namespace stowage::exact
