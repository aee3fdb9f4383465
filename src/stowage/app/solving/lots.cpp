#include "stowage/app/solving/lots.hpp"

namespace stowage::app {

Lots lots_of(const Answer& plan) {
  const Problem& problem = *plan.problem;
  Lots lots{.entries = warehouse_entries(problem)};
  lots.stored.resize(lots.entries.size());
  for (const Stored& stored : plan.result.placement) {
    lots.stored[stored.warehouse].push_back({stored.unit, stored.quantity});
  }
  Totals& totals = lots.left_out_totals;
  totals.size.resize(problem.dimensions.size());
  for (int index = 0; index < std::ssize(problem.units); ++index) {
    const Unit& unit = problem.units[index];
    const std::int64_t left = (unit.quantity == unlimited ? 1 : unit.quantity) - plan.pieces[index];
    if (left <= 0) continue;
    lots.left_out.push_back({index, left});
    totals.pieces += left;
    totals.value += unit.value * left;
    for (std::size_t dimension = 0; dimension < unit.size.size(); ++dimension) {
      totals.size[dimension] += unit.size[dimension] * left;
    }
  }
  return lots;
}

}  // namespace stowage::app
