#include "stowage/model/report.hpp"

#include <algorithm>

#include "stowage/model/names.hpp"
#include "stowage/model/stock.hpp"

namespace stowage {
namespace {

/// `amount` times `pieces`. A list may offer far more than could ever be stored, so the product
/// stops at a ceiling that a sum over all units cannot overflow.
Decimal times(Decimal amount, std::int64_t pieces) {
  constexpr Wide ceiling = Wide{1} << 108U;
  if (amount < Decimal()) return -times(-amount, pieces);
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

/// The unit with the value and sizes that it has in the entry `warehouse`.
Unit as_stored(const Unit& unit, int warehouse, const Names& names) {
  Unit stored{.value = unit.value,
              .size = unit.size,
              .turnover = unit.turnover,
              .shelf_life = unit.shelf_life};
  if (const Override* changes = names.override_of(unit, warehouse)) {
    stored.value = changes->value.value_or(unit.value);
    for (const auto& [name, size] : changes->size) stored.size[names.dimension(name)] = size;
  }
  return stored;
}

Decimal move_cost(const Unit& unit, std::int64_t pieces) {
  return unit.stored_in.empty() ? Decimal() : times(unit.move_cost.value_or(Decimal()), pieces);
}

}  // namespace

Report make_report(const Problem& problem, const Placement& placement) {
  const Totals nothing{.size = std::vector<Decimal>(problem.dimensions.size())};
  const Names names(problem);
  const std::vector<int> entries = warehouse_entries(problem);
  Report report{.lines = std::vector(placement.size(), nothing),
                .loads = std::vector(entries.size(), nothing),
                .placed = nothing,
                .offered = nothing,
                .capacity = nothing.size};
  for (std::size_t line = 0; line < placement.size(); ++line) {
    const Stored& stored = placement[line];
    const Unit& unit = problem.units[stored.unit];
    const int entry = entries[stored.warehouse];
    if (report.loads[stored.warehouse].pieces == 0) report.cost += problem.warehouses[entry].cost;
    if (!unit.stored_in.empty() && names.warehouses(unit.stored_in)[0] == entry) {
      report.cost += -move_cost(unit, stored.quantity);
    }
    const Unit there = as_stored(unit, entry, names);
    for (Totals* totals : {&report.lines[line], &report.loads[stored.warehouse], &report.placed}) {
      add(*totals, problem, there, stored.quantity);
    }
  }
  for (const Unit& unit : problem.units) {
    report.cost += move_cost(unit, unit.quantity);
    if (is_off_the_list(unit)) continue;
    report.has_unlimited = report.has_unlimited || unit.quantity == unlimited;
    add(report.offered, problem, unit, unit.quantity == unlimited ? 1 : unit.quantity);
  }
  for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
    Decimal& capacity = report.capacity[dimension];
    for (const int entry : entries) capacity += problem.warehouses[entry].capacity[dimension];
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
