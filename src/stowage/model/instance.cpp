#include "stowage/model/instance.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/model/validation.hpp"

namespace stowage {
namespace {

[[noreturn]] void refuse_total(const std::string& what) {
  throw InputError("the total " + what +
                   " is too large to add up exactly: use a larger measure, fewer decimal places "
                   "or smaller quantities");
}

/// The largest step of which every number is a multiple.
Decimal step_of(const std::vector<Decimal>& numbers) {
  Wide step = 0;
  for (const Decimal number : numbers) {
    for (Wide rest = number.millionths(); step != 0;) {
      rest %= step;
      if (rest == 0) break;
      std::swap(rest, step);
    }
    if (step == 0) step = number.millionths();
  }
  return step == 0 ? Decimal(1) : Decimal::from_millionths(step);
}

/// Whole steps in `number`, rounded down, and no more than just over the limit on totals.
std::int64_t steps_in(Decimal number, Decimal step) {
  return static_cast<std::int64_t>(
      std::min<Wide>(number.millionths() / step.millionths(), limits::total + 1));
}

void scale_values(const Problem& problem, Instance& instance) {
  std::vector<Decimal> values;
  values.reserve(problem.units.size());
  for (const Unit& unit : problem.units) {
    values.push_back(effective_value(unit, problem.horizon).value_or(decimal_limit));
  }
  instance.value_step = step_of(values);
  instance.values.reserve(values.size());
  for (const Decimal value : values) {
    instance.values.push_back(steps_in(value, instance.value_step));
  }
}

void scale_sizes(const Problem& problem, Instance& instance) {
  std::vector<Decimal> column(problem.units.size());
  for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
    for (int unit = 0; unit < instance.units; ++unit) {
      column[unit] = problem.units[unit].size[dimension];
    }
    instance.size_steps.push_back(step_of(column));
  }
  const auto append = [&](std::vector<std::int64_t>& table, const std::vector<Decimal>& row) {
    for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
      table.push_back(steps_in(row[dimension], instance.size_steps[dimension]));
    }
  };
  instance.sizes.reserve(problem.units.size() * problem.dimensions.size());
  for (const Unit& unit : problem.units) append(instance.sizes, unit.size);
  for (const Warehouse& warehouse : problem.warehouses) {
    append(instance.capacities, warehouse.capacity);
  }
}

bool meets_needs(const Warehouse& warehouse, const Unit& unit) {
  const auto& offered = warehouse.conditions;
  return std::all_of(unit.needs.begin(), unit.needs.end(), [&](const std::string& need) {
    return std::find(offered.begin(), offered.end(), need) != offered.end();
  });
}

void count_pieces(const Problem& problem, Instance& instance) {
  for (int index = 0; index < instance.units; ++index) {
    const Unit& unit = problem.units[index];
    const std::int64_t offered = unit.rule == Rule::never ? 0 : unit.quantity;
    const std::int64_t wanted = unit.group.empty() ? offered : std::min<std::int64_t>(offered, 1);
    std::uint64_t homes = 0;
    std::int64_t most = 0;
    for (int warehouse = 0; warehouse < instance.warehouses; ++warehouse) {
      if (!meets_needs(problem.warehouses[warehouse], unit)) continue;
      const auto pieces = pieces_that_fit(instance.size(index), instance.capacity(warehouse));
      if (pieces > 0) homes |= std::uint64_t{1} << warehouse;
      most += std::min(pieces, wanted - most);
    }
    instance.homes.push_back(homes);
    instance.offered.push_back(offered);
    instance.least.push_back(unit.rule == Rule::must ? unit.quantity : 0);
    instance.most.push_back(most);
  }
}

void collect_groups(const Problem& problem, Instance& instance) {
  std::map<std::string, int> index_of;
  instance.group_of.assign(problem.units.size(), Instance::no_group);
  for (int unit = 0; unit < instance.units; ++unit) {
    const std::string& name = problem.units[unit].group;
    if (name.empty()) continue;
    const auto [entry, is_new] = index_of.emplace(name, static_cast<int>(instance.groups.size()));
    if (is_new) {
      const auto rule = problem.groups.find(name);
      instance.groups.push_back(
          {name, rule == problem.groups.end() ? GroupRule::exactly_one : rule->second, {}});
    }
    instance.group_of[unit] = entry->second;
    instance.groups[entry->second].members.push_back(unit);
  }
}

/// Refuses a total over the limit. A unit counts at least once, so that even a genome that holds
/// what can never be stored adds up safely.
template <typename Amount>
void check_total(const Instance& instance, const std::string& what, Amount amount_of) {
  Wide total = 0;
  for (int unit = 0; unit < instance.units; ++unit) {
    total += Wide{amount_of(unit)} * std::max<std::int64_t>(instance.most[unit], 1);
    if (total > limits::total) refuse_total(what);
  }
}

}  // namespace

std::int64_t pieces_that_fit(std::span<const std::int64_t> size,
                             std::span<const std::int64_t> room) {
  std::int64_t pieces = unlimited;
  for (std::size_t dimension = 0; dimension < size.size(); ++dimension) {
    if (size[dimension] > 0) pieces = std::min(pieces, room[dimension] / size[dimension]);
  }
  return pieces;
}

Instance make_instance(const Problem& problem) {
  if (const auto faults = find_faults(problem); !faults.empty()) {
    throw InputError(describe(problem, faults.front()));
  }
  Instance instance;
  instance.units = static_cast<int>(problem.units.size());
  instance.dimensions = static_cast<int>(problem.dimensions.size());
  instance.warehouses = static_cast<int>(problem.warehouses.size());
  scale_values(problem, instance);
  scale_sizes(problem, instance);
  count_pieces(problem, instance);
  collect_groups(problem, instance);
  instance.features.add(Feature::dimensions, instance.dimensions > 1);
  instance.features.add(Feature::warehouses, instance.warehouses > 1);
  instance.features.add(Feature::groups, !instance.groups.empty());
  check_total(instance, "value", [&](int unit) { return instance.values[unit]; });
  check_total(instance, "number of pieces", [](int) { return 1; });
  for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
    check_total(instance, problem.dimensions[dimension],
                [&](int unit) { return instance.size(unit)[dimension]; });
  }
  return instance;
}

}  // namespace stowage
