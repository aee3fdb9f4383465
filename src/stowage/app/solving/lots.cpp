#include "stowage/app/solving/lots.hpp"

#include "stowage/model/stock.hpp"

namespace stowage::app {

Lots lots_of(const Answer& plan) {
  const Problem& problem = *plan.problem;
  Lots lots{.entries = warehouse_entries(problem)};
  lots.stored.resize(lots.entries.size());
  for (const Stored& stored : plan.result.placement) {
    lots.stored[stored.warehouse].push_back(
        {stored.unit, stored.quantity, problem.units[stored.unit].quantity});
  }
  Totals& totals = lots.left_out_totals;
  totals.size.resize(problem.dimensions.size());
  for (const auto& [index, left, offered] : left_out_of(problem, plan.result.placement)) {
    const Unit& unit = problem.units[index];
    lots.left_out.push_back({index, left, offered});
    totals.pieces += left;
    totals.value += unit.value * left;
    for (std::size_t dimension = 0; dimension < unit.size.size(); ++dimension) {
      totals.size[dimension] += unit.size[dimension] * left;
    }
  }
  return lots;
}

}  // namespace stowage::app
