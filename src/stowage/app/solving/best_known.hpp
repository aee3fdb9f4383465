#pragma once

#include <memory>

#include "stowage/app/solving/background_solve.hpp"

namespace stowage::app {

/// The plan: the best placement and the tightest bound that any method has found for the current
/// problem. `auto` looks for both in a worker whenever the problem changes.
class BestKnown {
 public:
  explicit BestKnown(JobBoard& jobs) : search_(jobs, BackgroundSolve::Cores::all) {}

  /// Turns to `problem`, which is the document's, or null while that cannot be solved. It starts
  /// from the document's plan, or else from the last placement if this `is_revision` of that work.
  /// False if the document has a plan that does not fit.
  bool follow(std::shared_ptr<const Problem> problem, const Document& document, bool is_revision);
  /// Searches on from the best so far, for much longer.
  void search_longer();
  void cancel() { search_.cancel(); }
  /// `now` is in seconds.
  void update(double now);
  /// Takes in what another method found.
  void offer(const std::shared_ptr<const Answer>& answer);

  /// Null until something is known.
  const std::shared_ptr<const Answer>& answer() const { return answer_; }
  /// The same, but until the search has news of an edit, the plan from before it.
  const std::shared_ptr<const Answer>& on_show() const;
  /// The placement of `answer`; null if it has none.
  const std::shared_ptr<const Placement>& plan() const { return plan_; }
  /// What was found to beat a plan that is held; otherwise null.
  const std::shared_ptr<const Answer>& better() const { return better_; }
  /// The best placement before the last revision, if there was one.
  const std::shared_ptr<const Answer>& previous() const { return previous_; }
  const BackgroundSolve& search() const { return search_; }

 private:
  void set_answer(std::shared_ptr<const Answer> answer);

  BackgroundSolve search_;
  std::shared_ptr<const Problem> problem_;
  std::shared_ptr<const Answer> taken_;  ///< The search's last answer that was taken in.
  std::shared_ptr<const Answer> answer_;
  std::shared_ptr<const Placement> plan_;
  std::shared_ptr<const Answer> better_;
  std::shared_ptr<const Answer> previous_;
  bool is_held_ = false;
  bool is_given_ = false;  ///< The plan is the document's, which an equal one does not replace.
  double taken_at_ = 0;
  int longer_searches_ = 0;
};

/// `result` with what `other`, a result for the same problem, has proved.
Result with_proof(Result result, const Result& other);

}  // namespace stowage::app
