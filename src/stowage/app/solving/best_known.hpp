#pragma once

#include <memory>

#include "stowage/app/solving/background_solve.hpp"

namespace stowage::app {

/// The best placement and the tightest bound that any method has found for the current problem.
/// `auto` looks for both in a worker whenever the problem changes.
class BestKnown {
 public:
  explicit BestKnown(JobBoard& jobs) : search_(jobs) {}

  /// Turns to `problem`, which is null while it cannot be solved. If it `is_revision` of the last,
  /// the search starts from the last placement.
  void follow(std::shared_ptr<const Problem> problem, bool is_revision);
  /// Searches on from the best so far, for much longer.
  void search_longer();
  void cancel() { search_.cancel(); }
  void update();
  /// Takes in what another method found.
  void offer(const std::shared_ptr<const Answer>& answer);

  /// Null until something is known.
  const std::shared_ptr<const Answer>& answer() const { return answer_; }
  /// The best placement before the last revision, if there was one.
  const std::shared_ptr<const Answer>& previous() const { return previous_; }
  const BackgroundSolve& search() const { return search_; }

 private:
  BackgroundSolve search_;
  std::shared_ptr<const Problem> problem_;
  std::shared_ptr<const Answer> taken_;  ///< The search's last answer that was taken in.
  std::shared_ptr<const Answer> answer_;
  std::shared_ptr<const Answer> previous_;
  int longer_searches_ = 0;
};

/// `result` with what `other`, a result for the same problem, has proved.
Result with_proof(Result result, const Result& other);

}  // namespace stowage::app
