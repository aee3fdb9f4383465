#include "stowage/model/validation.hpp"

#include <algorithm>

#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"

namespace stowage {
namespace {

using Field = Fault::Field;
using Faults = std::vector<Fault>;

constexpr Decimal zero;

void check_count(Faults& faults, Field field, std::size_t count, int limit, const char* things) {
  if (count == 0) {
    faults.push_back({field, -1, -1, std::string("there are no ") + things + ": add at least one"});
  } else if (count > static_cast<std::size_t>(limit)) {
    faults.push_back({field, -1, -1,
                      "there are " + grouped(static_cast<std::int64_t>(count)) + " " + things +
                          ", and the limit is " + grouped(limit)});
  }
}

void check_dimensions(Faults& faults, const std::vector<std::string>& names) {
  for (int dimension = 0; dimension < std::ssize(names); ++dimension) {
    const std::string& name = names[dimension];
    if (name.empty()) {
      faults.push_back({Field::dimensions, -1, dimension, "a dimension needs a name"});
    } else if (std::count(names.begin(), names.begin() + dimension, name) > 0) {
      faults.push_back(
          {Field::dimensions, -1, dimension, "two dimensions are named " + in_quotes(name)});
    }
  }
}

void check_warehouse(Faults& faults, const Problem& problem, int index) {
  const auto& capacity = problem.warehouses[index].capacity;
  if (capacity.size() != problem.dimensions.size()) {
    faults.push_back({Field::capacity, index, 0, "it needs one capacity for each dimension"});
    return;
  }
  for (int dimension = 0; dimension < std::ssize(capacity); ++dimension) {
    if (capacity[dimension] > zero) continue;
    faults.push_back({Field::capacity, index, dimension,
                      "the " + problem.dimensions[dimension] + " capacity must be more than zero"});
  }
}

void check_size(Faults& faults, const Problem& problem, int index, Weightless weightless) {
  const Unit& unit = problem.units[index];
  if (unit.size.size() != problem.dimensions.size()) {
    faults.push_back({Field::size, index, 0, "it needs one size for each dimension"});
    return;
  }
  const bool single = unit.size.size() == 1;
  const char* demand = single && weightless == Weightless::refused ? " must be more than zero"
                                                                   : " must not be negative";
  for (int dimension = 0; dimension < std::ssize(unit.size); ++dimension) {
    if (unit.size[dimension] >= zero) continue;
    faults.push_back(
        {Field::size, index, dimension, "the " + problem.dimensions[dimension] + demand});
  }
  if (std::count(unit.size.begin(), unit.size.end(), zero) < std::ssize(unit.size)) return;
  if (weightless == Weightless::refused) {
    faults.push_back({Field::size, index, 0,
                      single ? "the " + problem.dimensions[0] + demand
                             : "at least one size must be more than zero"});
  } else if (unit.quantity == unlimited) {
    faults.push_back({Field::quantity, index, -1, "a unit without a size cannot be unlimited"});
  }
}

void check_unit(Faults& faults, const Problem& problem, int index, Weightless weightless) {
  const Unit& unit = problem.units[index];
  const auto require = [&](bool holds, Field field, const char* cause) {
    if (!holds) faults.push_back({field, index, -1, cause});
    return holds;
  };
  check_size(faults, problem, index, weightless);
  require(unit.quantity >= 0, Field::quantity, "the quantity must not be negative");
  require(unit.quantity != unlimited || unit.rule != Rule::must, Field::rule,
          "\"must\" asks for every piece, so the quantity cannot be unlimited");
  bool sound = require(unit.value >= zero, Field::value, "the value must not be negative");
  sound &= require(unit.turnover.value_or(zero) >= zero, Field::turnover,
                   "the turnover must not be negative");
  sound &= require(unit.shelf_life.value_or(zero) >= zero, Field::shelf_life,
                   "the shelf life must not be negative");
  if (sound && problem.horizon && *problem.horizon > zero) {
    require(effective_value(unit, problem.horizon).has_value(), Field::value,
            "the value is too large once turnover and shelf life are counted");
  }
}

}  // namespace

std::vector<Fault> find_faults(const Problem& problem, Weightless weightless) {
  Faults faults;
  check_count(faults, Field::dimensions, problem.dimensions.size(), limits::dimensions,
              "dimensions");
  if (!faults.empty()) return faults;
  check_dimensions(faults, problem.dimensions);
  check_count(faults, Field::warehouses, problem.warehouses.size(), limits::warehouses,
              "warehouses");
  for (int index = 0; index < std::ssize(problem.warehouses); ++index) {
    check_warehouse(faults, problem, index);
  }
  if (problem.horizon && *problem.horizon <= zero) {
    faults.push_back({Field::horizon, -1, -1, "the horizon must be more than zero days"});
  }
  check_count(faults, Field::units, problem.units.size(), limits::units, "units");
  for (int index = 0; index < std::ssize(problem.units); ++index) {
    check_unit(faults, problem, index, weightless);
  }
  return faults;
}

std::string describe(const Problem& problem, const Fault& fault) {
  if (fault.index < 0) return fault.cause;
  const bool of_warehouse = fault.field == Field::capacity;
  const std::string& name =
      of_warehouse ? problem.warehouses[fault.index].name : problem.units[fault.index].name;
  return (of_warehouse ? "warehouse " : "unit ") + std::to_string(fault.index + 1) +
         (name.empty() ? "" : " (" + in_quotes(name) + ")") + ": " + fault.cause;
}

}  // namespace stowage
