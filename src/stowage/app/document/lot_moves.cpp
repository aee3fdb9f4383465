#include "stowage/app/document/lot_moves.hpp"

#include <algorithm>

#include "stowage/app/document/references.hpp"

namespace stowage::app {
namespace {

Constraint at_least_pieces(const std::string& name, std::optional<Decimal> least) {
  return {.kind = "limit", .tags = {name}, .total = "pieces", .least = least};
}

}  // namespace

void move_lot(Draft& draft, const Answer& plan, int unit, int entry) {
  release_lot(draft, unit);
  Problem& problem = draft.problem;
  Unit& moved = problem.units[unit];
  if (problem.warehouses.size() > 1) moved.only = {named_entry(problem, entry)};
  const std::int64_t stored = plan.pieces[unit];
  if (moved.quantity != unlimited && (stored == 0 || stored == moved.quantity)) {
    moved.rule = Rule::must;
    return;
  }
  // A pin holds every piece, so a part of a lot needs a rule. That counts all rows of the name.
  moved.name = unit_name(problem, unit);
  std::int64_t pieces = stored == 0 ? 1 : 0;
  for (std::size_t other = 0; other < problem.units.size(); ++other) {
    if (problem.units[other].name == moved.name) pieces += plan.pieces[other];
  }
  problem.rules.push_back(at_least_pieces(moved.name, Decimal(pieces)));
}

void leave_lot_out(Draft& draft, int unit) {
  const std::vector<std::string> only = draft.problem.units[unit].only;
  release_lot(draft, unit);
  draft.problem.units[unit].rule = Rule::never;
  draft.problem.units[unit].only = only;
}

void release_lot(Draft& draft, int unit) {
  Unit& released = draft.problem.units[unit];
  released.rule = Rule::free;
  released.only.clear();
  std::erase_if(draft.problem.rules, [&](const Constraint& rule) {
    return rule == at_least_pieces(released.name, rule.least);
  });
}

}  // namespace stowage::app
