#include "stowage/model/report.hpp"

#include <algorithm>

namespace stowage {
namespace {

/// `amount` times `pieces`. A list may offer far more than could ever be stored, so the product
/// stops at a ceiling that a sum over all units cannot overflow.
Decimal times(Decimal amount, std::int64_t pieces) {
  constexpr Wide ceiling = Wide{1} << 108U;
  if (pieces > 1 && amount.millionths() > ceiling / pieces) {
    return Decimal::from_millionths(ceiling);
  }
  return amount * pieces;
}

void add(Totals& totals, const Problem& problem, const Unit& unit, std::int64_t pieces) {
  totals.pieces += std::min(pieces, unlimited - totals.pieces);
  totals.value += times(unit.value, pieces);
  totals.effective_value +=
      times(effective_value(unit, problem.horizon).value_or(decimal_limit), pieces);
  for (std::size_t dimension = 0; dimension < unit.size.size(); ++dimension) {
    totals.size[dimension] += times(unit.size[dimension], pieces);
  }
}

}  // namespace

Report make_report(const Problem& problem, const Placement& placement) {
  const Totals nothing{.size = std::vector<Decimal>(problem.dimensions.size())};
  Report report{.lines = std::vector(placement.size(), nothing),
                .loads = std::vector(problem.warehouses.size(), nothing),
                .placed = nothing,
                .offered = nothing,
                .capacity = nothing.size};
  for (std::size_t line = 0; line < placement.size(); ++line) {
    const Stored& stored = placement[line];
    for (Totals* totals : {&report.lines[line], &report.loads[stored.warehouse], &report.placed}) {
      add(*totals, problem, problem.units[stored.unit], stored.quantity);
    }
  }
  for (const Unit& unit : problem.units) {
    report.has_unlimited = report.has_unlimited || unit.quantity == unlimited;
    add(report.offered, problem, unit, unit.quantity == unlimited ? 1 : unit.quantity);
  }
  for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
    Decimal& capacity = report.capacity[dimension];
    for (const Warehouse& warehouse : problem.warehouses) capacity += warehouse.capacity[dimension];
    const double share = report.placed.size[dimension].to_double() / capacity.to_double();
    if (share > report.fullness) {
      report.fullness = share;
      report.tightest_dimension = dimension;
    }
  }
  return report;
}

std::string fullness_text(Decimal load, Decimal capacity) {
  constexpr Wide tenth = Decimal::millionths_in_one / 10;
  const Wide tenths = load.millionths() * 1000 / capacity.millionths();
  return Decimal::from_millionths(tenths * tenth).text() + "%";
}

}  // namespace stowage
