#include <algorithm>
#include <utility>

#include "stowage/model/report.hpp"
#include "stowage/solver/follow_ups/follow_up.hpp"

namespace stowage {
namespace {

/// Fullness is counted in these parts of a capacity, which is finer than any loads differ by,
/// unless they have more than twelve digits.
constexpr Wide whole_capacity = Wide{1} << 44U;
constexpr std::int64_t work_per_attempt = 300'000'000;

/// A bisection on how full the fullest warehouse may be. Each attempt solves the problem with its
/// capacities cut to that share, for a placement of the same value.
class Balancing final : public FollowUp {
 public:
  Balancing(std::shared_ptr<const Problem> problem, double share_of_time)
      : problem_(std::move(problem)), share_of_time_(share_of_time) {}

  std::optional<Question> ask(const Findings& findings) override {
    const Finding& best = findings.plans.front();
    const Wide reached = fullness(best);
    if (reached <= too_tight_ + 1) return std::nullopt;
    // Every other attempt asks for the least gain, whose failure ends the search at once.
    bisects_ = !bisects_;
    tried_ = bisects_ ? (too_tight_ + reached) / 2 : reached - 1;
    const auto problem = cut_to(tried_, *best.instance);
    asked_ = std::make_shared<Instance>(make_instance(*problem));
    constexpr double attempts_in_the_time = 4;
    return Question{problem,    asked_,           best.placement,
                    best.value, work_per_attempt, share_of_time_ / attempts_in_the_time};
  }

  void learn(const exact::Incumbent& answer, std::int64_t /*work*/, Findings& findings) override {
    Finding& best = findings.plans.front();
    const Wide before = fullness(best);
    if (answer.found()) best = {asked_, answer.placement(), answer.cutoff()};
    const Wide reached = fullness(best);
    if (reached >= before) too_tight_ = tried_;
    // Tidying must not undo the balance.
    best.instance = std::make_shared<Instance>(make_instance(*cut_to(reached, *best.instance)));
  }

 private:
  /// Of the fullest warehouse, rounded up.
  Wide fullness(const Finding& plan) const {
    const Instance& instance = *plan.instance;
    const Report report = make_report(*problem_, plan.placement);
    Wide fullest = 0;
    for (int warehouse = 0; warehouse < instance.warehouses; ++warehouse) {
      const Wide load = report.loads[warehouse].size[instance.balance].millionths();
      const Wide capacity =
          problem_->warehouses[instance.entries[warehouse]].capacity[instance.balance].millionths();
      fullest = std::max(fullest, (load * whole_capacity + capacity - 1) / capacity);
    }
    return fullest;
  }

  std::shared_ptr<const Problem> cut_to(Wide share, const Instance& instance) const {
    auto problem = std::make_shared<Problem>(*problem_);
    for (Warehouse& warehouse : problem->warehouses) {
      Decimal& capacity = warehouse.capacity[instance.balance];
      capacity = Decimal::from_millionths(
          std::max<Wide>(capacity.millionths() * share / whole_capacity, 1));
    }
    return problem;
  }

  std::shared_ptr<const Problem> problem_;
  double share_of_time_;
  std::shared_ptr<const Instance> asked_;
  Wide too_tight_ = -1;
  Wide tried_ = 0;
  bool bisects_ = false;
};

}  // namespace

std::unique_ptr<FollowUp> balancing(std::shared_ptr<const Problem> problem, double share_of_time) {
  return std::make_unique<Balancing>(std::move(problem), share_of_time);
}

}  // namespace stowage
