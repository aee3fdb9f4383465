#include "stowage/app/document/review.hpp"

#include <algorithm>
#include <optional>

#include "stowage/app/document/references.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/instance.hpp"
#include "stowage/model/names.hpp"
#include "stowage/model/validation.hpp"

namespace stowage::app {
namespace {

/// A fault in a field that is not named here is shown as the obstacle, without a marked cell.
std::optional<Cell> cell_of(const Fault& fault) {
  using Field = Cell::Field;
  const auto of_unit = [&](std::string_view key) {
    return Cell{fault.index, cell_field_of(io::unit_field(key))};
  };
  switch (fault.field) {
    case Fault::Field::horizon: return Cell{-1, Field::horizon};
    case Fault::Field::capacity: return Cell{fault.index, Field::capacity, fault.dimension};
    case Fault::Field::count: return Cell{fault.index, Field::count};
    case Fault::Field::cost: return Cell{fault.index, Field::cost};
    case Fault::Field::size: return Cell{fault.index, Field::size, fault.dimension};
    case Fault::Field::value: return of_unit("value");
    case Fault::Field::quantity: return of_unit("quantity");
    case Fault::Field::rule: return of_unit("rule");
    case Fault::Field::turnover: return of_unit("turnover");
    case Fault::Field::shelf_life: return of_unit("shelf_life");
    case Fault::Field::only: return of_unit("only");
    case Fault::Field::at: return of_unit("at");
    case Fault::Field::stored_in: return of_unit("stored_in");
    case Fault::Field::move_cost: return of_unit("move_cost");
    default: return std::nullopt;
  }
}

void warn_of_unmet_needs(const Problem& problem, Review& review) {
  const Names names(problem);
  const std::vector<std::string> offered = known_conditions({.warehouses = problem.warehouses});
  const std::string choice = offered.empty() ? "" : " (there is " + io::some_of(offered) + ")";
  for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
    for (const std::string& need : problem.units[unit].needs) {
      if (!names.offering(need).empty()) continue;
      review.warnings.try_emplace({unit, Cell::Field::needs},
                                  "no warehouse offers " + in_quotes(need) + choice);
    }
  }
}

}  // namespace

std::string Review::error_at(Cell cell) const {
  const auto found = errors.find(cell);
  return found == errors.end() ? "" : found->second;
}

std::string Review::remark_at(Cell cell) const {
  const auto found = warnings.find(cell);
  return found == warnings.end() || errors.contains(cell) ? error_at(cell) : found->second;
}

std::string place_of(const Problem& problem, Cell cell) {
  if (cell.of_unit()) return unit_name(problem, cell.index) + ": ";
  return cell.of_warehouse() ? entry_name(problem, cell.index) + ": " : "";
}

Review review_draft(const Draft& draft) {
  Review review;
  for (const auto& [cell, invalid_entry] : draft.invalid_entries) {
    review.errors[cell] = invalid_entry.cause;
  }
  for (const Fault& fault : find_faults(draft.problem)) {
    if (const auto cell = cell_of(fault)) review.errors.emplace(*cell, fault.cause);
    if (fault.field == Fault::Field::constraint)
      review.rule_errors.emplace(fault.index, fault.cause);
  }
  warn_of_unmet_needs(draft.problem, review);
  if (!review.errors.empty()) {
    const auto& [cell, cause] = *review.errors.begin();
    review.obstacle = place_of(draft.problem, cell) + cause;
    return review;
  }
  try {
    const Instance instance = make_instance(draft.problem);
    for (int unit = 0; unit < instance.units; ++unit) {
      const auto words = instance.eligible_warehouses(unit);
      review.fits_nowhere.push_back(std::count(words.begin(), words.end(), 0) == std::ssize(words));
    }
  } catch (const InputError& error) {
    review.obstacle = error.what();
  }
  return review;
}

}  // namespace stowage::app
