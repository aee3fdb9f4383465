#pragma once

#include <memory>
#include <optional>
#include <string>

#include "stowage/app/document/document.hpp"
#include "stowage/app/solving/background_solve.hpp"
#include "stowage/app/what_if/difference.hpp"

namespace stowage::app {

/// Why a unit is not in the best known placement.
struct Absence {
  /// Why there are no figures, such as a rule that keeps it out. If set, nothing else is filled in.
  std::string obstacle{};
  Difference taking{};  ///< What taking it would change.
  /// The value for a piece at which taking it would cost nothing.
  std::optional<Decimal> entry_value{};
  bool proved = false;  ///< The figures are exact, not the best found in the time.
};

/// Answers "why is this unit left out?" by solving again with a piece of it forced in.
class AbsenceStudy {
 public:
  explicit AbsenceStudy(JobBoard& jobs) : solve_(jobs) {}

  void start(std::shared_ptr<const Answer> best, int unit);
  void clear();
  void update();

  /// The answer and the unit that were asked about; null when there is no question.
  const std::shared_ptr<const Answer>& best() const { return best_; }
  int unit() const { return unit_; }
  bool working() const { return best_ && !finished_; }
  const Absence& absence() const { return absence_; }

 private:
  void solve_with_bonus();
  void take(const Answer& forced);

  BackgroundSolve solve_;
  std::shared_ptr<const Answer> best_;
  int unit_ = 0;
  Decimal bonus_;  ///< Added to the unit's value in the current round.
  int round_ = 0;
  bool finished_ = true;
  Absence absence_;
};

}  // namespace stowage::app
