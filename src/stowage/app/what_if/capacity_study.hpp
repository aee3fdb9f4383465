#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "stowage/app/document/document.hpp"
#include "stowage/app/solving/background_solve.hpp"

namespace stowage::app {

/// The best value found with some capacities changed.
struct CapacityTrial {
  static constexpr int all = -1;

  int dimension = all;
  int warehouse = all;
  int percent = 100;               ///< Of today's capacity.
  std::optional<Decimal> value{};  ///< Nothing if no placement was found.
  bool proved = false;
};

/// What space is worth: each limit raised by a tenth, then value against capacity as a curve.
class CapacityStudy {
 public:
  static constexpr int raised_percent = 110;

  explicit CapacityStudy(JobBoard& jobs) : solve_(jobs) {}

  /// The curve varies `dimension`, which may be `CapacityTrial::all`.
  void start(std::shared_ptr<const Answer> best, int dimension);
  void clear();
  void update();

  const std::shared_ptr<const Answer>& best() const { return best_; }
  int dimension() const { return dimension_; }
  bool working() const { return best_ && next_ < plan_.size(); }
  double progress() const;

  /// The limits tried so far.
  const std::vector<CapacityTrial>& limits() const { return limits_; }
  /// The points so far, by rising capacity.
  const std::vector<CapacityTrial>& curve() const { return curve_; }

 private:
  void solve_next();
  void record(const CapacityTrial& trial);

  BackgroundSolve solve_;
  std::shared_ptr<const Answer> best_;
  int dimension_ = 0;
  std::vector<CapacityTrial> plan_;  ///< The limits, then the curve.
  std::size_t limit_count_ = 0;
  std::size_t next_ = 0;
  Placement last_point_;
  std::vector<CapacityTrial> limits_;
  std::vector<CapacityTrial> curve_;
};

/// `percent` of `capacity`, rounded down but never to zero.
Decimal scaled_capacity(Decimal capacity, int percent);

}  // namespace stowage::app
