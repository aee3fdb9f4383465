#include <algorithm>
#include <utility>

#include "stowage/model/limits.hpp"
#include "stowage/solver/follow_ups/follow_up.hpp"

namespace stowage {
namespace {

constexpr std::int64_t work_on_moves = 150'000'000;

/// By unit: the warehouse that has most of it in `earlier`, or else its stock's.
std::vector<int> former_places(const Instance& instance, const Placement& earlier) {
  std::vector<int> places = instance.stock;
  places.resize(instance.units, Instance::no_stock);
  std::vector<std::int64_t> most(instance.units);
  for (const auto& [unit, warehouse, pieces] : earlier) {
    if (pieces <= most[unit]) continue;
    most[unit] = pieces;
    places[unit] = warehouse;
  }
  return places;
}

/// In full warehouses one changed piece can force many others to move, and a local search does not
/// find the fewest. So the pieces of the plan are pinned in, and treated as stock that costs one
/// step of value to move.
class FewestMoves final : public FollowUp {
 public:
  FewestMoves(std::shared_ptr<const Problem> problem, Placement earlier)
      : problem_(std::move(problem)), earlier_(std::move(earlier)) {}

  std::optional<Question> ask(const Findings& findings) override {
    const Finding& best = findings.plans.front();
    if (std::exchange(has_asked_, true) || !moves_any(best)) return std::nullopt;
    auto asked = std::make_shared<Instance>(*best.instance);
    asked->offered = asked->least = asked->most = pieces_by_unit(best.placement, asked->units);
    asked->stock.resize(asked->units, Instance::no_stock);
    asked->move_costs.resize(asked->units);
    asked->features.add(Feature::values_by_warehouse);
    const std::vector<int> places = former_places(*best.instance, earlier_);
    Wide total = value_range(*asked).highest;
    for (int unit = 0; unit < asked->units; ++unit) {
      if (asked->move_costs[unit] > 0 || places[unit] == Instance::no_stock) continue;
      asked->stock[unit] = places[unit];
      asked->move_costs[unit] = 1;
      total += asked->most[unit];
    }
    if (total > limits::total) return std::nullopt;
    return Question{.problem = problem_,
                    .instance = asked,
                    .warm_start = best.placement,
                    .most_work = work_on_moves};
  }

  void learn(const exact::Incumbent& answer, std::int64_t /*work*/, Findings& findings) override {
    Finding& best = findings.plans.front();
    if (answer.found() && value_of(*best.instance, answer.placement()) == best.value)
      best.placement = answer.placement();
  }

 private:
  /// Whether some unit gains pieces in one warehouse while it loses some in another.
  bool moves_any(const Finding& plan) const {
    const Instance& instance = *plan.instance;
    const auto had = pieces_by_unit(earlier_, instance.units);
    Placement changes = plan.placement;
    for (const auto& [unit, warehouse, pieces] : earlier_)
      changes.push_back({unit, warehouse, -pieces});
    normalise(changes);
    const auto is_move = [](const Stored& one, const Stored& next) {
      return one.unit == next.unit && (one.quantity < 0) != (next.quantity < 0);
    };
    const auto is_moved_stock = [&](const Stored& stored) {
      const int place = instance.stock_of(stored.unit);
      return had[stored.unit] == 0 && place != Instance::no_stock && place != stored.warehouse &&
             instance.move_costs[stored.unit] == 0;
    };
    return std::adjacent_find(changes.begin(), changes.end(), is_move) != changes.end() ||
           std::any_of(plan.placement.begin(), plan.placement.end(), is_moved_stock);
  }

  std::shared_ptr<const Problem> problem_;
  Placement earlier_;
  bool has_asked_ = false;
};

}  // namespace

std::unique_ptr<FollowUp> fewest_moves(std::shared_ptr<const Problem> problem, Placement earlier) {
  return std::make_unique<FewestMoves>(std::move(problem), std::move(earlier));
}

}  // namespace stowage
