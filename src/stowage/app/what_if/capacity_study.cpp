#include "stowage/app/what_if/capacity_study.hpp"

#include <algorithm>
#include <utility>

namespace stowage::app {

void CapacityStudy::start(std::shared_ptr<const Answer> plan, std::vector<Decimal> extra,
                          int dimension) {
  extra_ = std::move(extra);
  dimension_ = dimension;
  warehouses_ = std::min(plan->problem->warehouses.size(), most_warehouses);
  const std::size_t limits = warehouses_ * extra_.size();
  variations_.start(
      std::move(plan), limits + curve_points, [this, limits](Problem& problem, std::size_t index) {
        if (index < limits) {
          const std::size_t raised = index % extra_.size();
          problem.warehouses[index / extra_.size()].capacity[raised] += extra_[raised];
          return;
        }
        const auto percent = static_cast<Wide>(index - limits + 1) * curve_step_percent;
        for (Warehouse& warehouse : problem.warehouses) {
          Decimal& capacity = warehouse.capacity[dimension_];
          capacity =
              Decimal::from_millionths(std::max<Wide>(capacity.millionths() * percent / 100, 1));
        }
      });
}

const Variations::Outcome* CapacityStudy::with_extra(std::size_t entry,
                                                     std::size_t dimension) const {
  const std::size_t index = entry * extra_.size() + dimension;
  return index < variations_.outcomes().size() ? &variations_.outcomes()[index] : nullptr;
}

std::span<const Variations::Outcome> CapacityStudy::curve() const {
  const std::span<const Variations::Outcome> outcomes = variations_.outcomes();
  return outcomes.subspan(std::min(outcomes.size(), warehouses_ * extra_.size()));
}

std::vector<Decimal> round_extra_amounts(const Problem& problem) {
  std::vector<Decimal> amounts;
  for (std::size_t dimension = 0; dimension < problem.dimensions.size(); ++dimension) {
    Decimal total;
    for (const Warehouse& warehouse : problem.warehouses) total += warehouse.capacity[dimension];
    Decimal amount = Decimal::from_millionths(1);
    while (amount * (100 * std::ssize(problem.warehouses)) <= total) amount = amount * 10;
    amounts.push_back(amount);
  }
  return amounts;
}

}  // namespace stowage::app
