#include "stowage/app/document/review.hpp"

#include <optional>

#include "stowage/model/input_error.hpp"
#include "stowage/model/instance.hpp"
#include "stowage/model/validation.hpp"

namespace stowage::app {
namespace {

std::optional<Cell> cell_of(const Fault& fault) {
  using Field = Cell::Field;
  switch (fault.field) {
    case Fault::Field::horizon: return Cell{-1, Field::horizon};
    case Fault::Field::capacity: return Cell{fault.index, Field::capacity, fault.dimension};
    case Fault::Field::size: return Cell{fault.index, Field::size, fault.dimension};
    case Fault::Field::value: return Cell{fault.index, Field::value};
    case Fault::Field::quantity: return Cell{fault.index, Field::quantity};
    case Fault::Field::rule: return Cell{fault.index, Field::rule};
    case Fault::Field::turnover: return Cell{fault.index, Field::turnover};
    case Fault::Field::shelf_life: return Cell{fault.index, Field::shelf_life};
    default: return std::nullopt;
  }
}

std::string place_of(const Problem& problem, Cell cell) {
  if (cell.of_unit()) return unit_name(problem, cell.index) + ": ";
  return cell.of_warehouse() ? warehouse_name(problem, cell.index) + ": " : "";
}

}  // namespace

std::string Review::error_at(Cell cell) const {
  const auto found = errors.find(cell);
  return found == errors.end() ? "" : found->second;
}

Review review_draft(const Draft& draft) {
  Review review;
  for (const auto& [cell, invalid_entry] : draft.invalid_entries)
    review.errors[cell] = invalid_entry.cause;
  for (const Fault& fault : find_faults(draft.problem)) {
    if (const auto cell = cell_of(fault)) review.errors.emplace(*cell, fault.cause);
  }
  if (!review.errors.empty()) {
    const auto& [cell, cause] = *review.errors.begin();
    review.obstacle = place_of(draft.problem, cell) + cause;
    return review;
  }
  try {
    for (const std::uint64_t homes : make_instance(draft.problem).homes) {
      review.fits_nowhere.push_back(homes == 0);
    }
  } catch (const InputError& error) {
    review.obstacle = error.what();
  }
  return review;
}

}  // namespace stowage::app
