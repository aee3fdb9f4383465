#include "stowage/io/table/warehouse_options.hpp"

#include <algorithm>
#include <set>

#include "stowage/io/table/heading.hpp"
#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/names.hpp"

namespace stowage::io {
namespace {

bool offers(const Warehouse& warehouse, const std::string& condition) {
  return std::count(warehouse.conditions.begin(), warehouse.conditions.end(), condition) > 0;
}

std::size_t dimension_for(const Problem& problem, const Capacity& capacity) {
  const auto& names = problem.dimensions;
  if (capacity.dimension.empty() && names.size() == 1) return 0;
  const std::string wanted = capacity.dimension.empty() ? "weight" : capacity.dimension;
  auto found = std::find(names.begin(), names.end(), wanted);
  if (found == names.end()) {
    found = std::find_if(names.begin(), names.end(), [&](const std::string& name) {
      return same_dimension(name, read_heading(wanted).name);
    });
  }
  if (found != names.end()) return found - names.begin();
  throw InputError("there is no column or dimension " + in_quotes(wanted) +
                   " to give a capacity; use --capacity NAME=N with one of: " + some_of(names));
}

/// The capacity in the measure of `dimension`, which takes the capacity's own if that is the usual
/// one.
Decimal amount_in(Problem& problem, const std::string& dimension, const Capacity& capacity) {
  const Measure* given = find_measure(capacity.measure);
  if (given == nullptr) return capacity.amount;
  const std::string opening = "the capacity is in " + capacity.measure;
  if (!problem.measures.contains(dimension) && !given->is_usual()) {
    throw InputError(opening + ", and the file does not say what the " + dimension +
                     " is in; give a bare number, or name a table's measure with --measure");
  }
  const std::string& measure = problem.measures.emplace(dimension, capacity.measure).first->second;
  const DecimalReading restated = converts(capacity.measure, measure)
                                      ? convert(capacity.amount, capacity.measure, measure)
                                      : DecimalReading();
  if (restated.number == Decimal())
    throw InputError(opening + ", and cannot be converted to " + measure);
  return restated.number;
}

}  // namespace

void apply_warehouse_options(Problem& problem, const ReadOptions& options) {
  for (const Capacity& capacity : options.capacities) {
    const std::size_t dimension = dimension_for(problem, capacity);
    const Decimal amount = amount_in(problem, problem.dimensions[dimension], capacity);
    for (Warehouse& warehouse : problem.warehouses) warehouse.capacity[dimension] = amount;
  }
  for (const std::string& condition : options.conditions) {
    for (Warehouse& warehouse : problem.warehouses) {
      if (!offers(warehouse, condition)) warehouse.conditions.push_back(condition);
    }
  }
  if (options.horizon) problem.horizon = options.horizon;
}

std::vector<std::string> needed_conditions(const Problem& problem) {
  std::vector<std::string> conditions;
  std::set<std::string_view> seen;
  for (const Unit& unit : problem.units) {
    for (const std::string& need : unit.needs) {
      if (seen.insert(need).second) conditions.push_back(need);
    }
  }
  return conditions;
}

bool is_offered(const Problem& problem, const std::string& condition) {
  const auto matches = [key = name_key(condition)](const std::string& offered) {
    return name_key(offered) == key;
  };
  return std::any_of(
      problem.warehouses.begin(), problem.warehouses.end(), [&](const Warehouse& warehouse) {
        return std::any_of(warehouse.conditions.begin(), warehouse.conditions.end(), matches);
      });
}

}  // namespace stowage::io
