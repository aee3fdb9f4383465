#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "stowage/exact/incumbent.hpp"
#include "stowage/model/result.hpp"

namespace stowage {

/// A problem that a follow-up needs solved.
struct Question {
  std::shared_ptr<const Problem> problem{};
  std::shared_ptr<const Instance> instance{};
  Placement warm_start{};
  /// If this is given, any placement that is worth as much answers it, and `auto` is asked.
  /// Otherwise the chosen method looks for the best.
  std::optional<std::int64_t> least_value{};
  std::int64_t most_work = unlimited;
  double share_of_time = 1;  ///< Of what is left.
};

/// A placement, and the instance within which it may be rearranged.
struct Finding {
  std::shared_ptr<const Instance> instance{};
  Placement placement{};
  std::int64_t value = 0;
};

/// What follow-ups add to a method's answer.
struct Findings {
  std::vector<Finding> plans{};  ///< Best first.
  Clash clash{};
};

/// Work that comes after a method has stopped, as a series of questions about related problems.
/// `findings` is fit to be shown after each answer, since time may run out at any point.
class FollowUp {
 public:
  virtual ~FollowUp() = default;

  /// Nothing once it is done.
  virtual std::optional<Question> ask(const Findings& findings) = 0;
  /// `answer` is what became known of the last question, with `work` spent on it.
  virtual void learn(const exact::Incumbent& answer, std::int64_t work, Findings& findings) = 0;
};

/// Lowers the load of the best plan's fullest warehouse, at the same value.
std::unique_ptr<FollowUp> balancing(std::shared_ptr<const Problem> problem, double share_of_time);

/// Rearranges the best plan so that few pieces leave their place in `earlier`, or in the stock.
std::unique_ptr<FollowUp> fewest_moves(std::shared_ptr<const Problem> problem, Placement earlier);

/// Finds up to `count` next best plans.
std::unique_ptr<FollowUp> next_best_plans(std::shared_ptr<const Problem> problem,
                                          std::shared_ptr<const Instance> instance, int count);

/// Finds the demands that make an impossible problem so.
std::unique_ptr<FollowUp> clash_finding(std::shared_ptr<const Problem> problem, Findings& findings);

}  // namespace stowage
