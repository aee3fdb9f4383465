#pragma once

#include <vector>

#include "stowage/exact/rooms.hpp"
#include "stowage/exact/search.hpp"

namespace stowage::exact {

/// In a start, stands for whichever warehouse has room.
inline constexpr int anywhere = -1;

/// Stores what the rules demand, largest first, and then the rest by value for its size.
///
/// Given a `start`, which need not fit, it keeps as much of that as it can before it adds anything
/// else. That mends a warm start and rounds a fractional solution.
class Greedy final : public Search {
 public:
  static constexpr Features features = plain_features;

  explicit Greedy(const Instance& instance, Placement start = {});

  double progress() const override;

 private:
  /// An attempt to store some pieces. The quantity is cut to what is left of the unit.
  struct Task {
    Stored stored;
    bool demanded = false;
  };

  Stop advance(Incumbent& incumbent) override;
  void plan();
  void plan_demands(const std::vector<double>& surrogate_weight);
  bool carry_out(const Task& task);
  std::int64_t store(const Stored& wanted);
  int warehouse_for(int unit) const;
  void replace_member(int group, const Stored& wanted);

  const Instance* instance_;
  Placement start_;
  std::vector<int> warehouse_order_;
  std::vector<double> shares_;
  std::vector<Task> tasks_;
  int next_task_ = 0;

  Rooms rooms_;
  Placement placement_;
  std::vector<std::int64_t> pieces_;
  std::vector<int> entry_of_group_;  ///< An index into `placement_`, or -1.
};

}  // namespace stowage::exact
