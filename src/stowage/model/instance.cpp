#include "stowage/model/instance.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>
#include <utility>

#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/model/rule_scaling.hpp"
#include "stowage/model/validation.hpp"

namespace stowage {
namespace {

/// The largest step of which every number so far is a multiple.
class CommonStep {
 public:
  void include(Decimal number) {
    Wide rest = std::max(number, -number).millionths();
    if (step_ != 0 && step_ <= unlimited && rest <= unlimited) {
      rest = static_cast<std::int64_t>(rest) % static_cast<std::int64_t>(step_);  // Far quicker.
      if (rest == 0) return;
    }
    while (step_ != 0 && (rest %= step_) != 0) std::swap(rest, step_);
    if (step_ == 0) step_ = rest;
  }
  Decimal step() const { return step_ == 0 ? Decimal(1) : Decimal::from_millionths(step_); }

 private:
  Wide step_ = 0;
};

Decimal counted_value(const Problem& problem, const Unit& unit, Decimal value) {
  return effective_value(value, unit, problem.horizon).value_or(decimal_limit);
}

void find_steps(const Problem& problem, const Names& names, Instance& instance) {
  CommonStep values;
  std::vector<CommonStep> sizes(instance.dimensions);
  for (const Warehouse& warehouse : problem.warehouses) values.include(warehouse.cost);
  for (const Unit& unit : problem.units) {
    values.include(counted_value(problem, unit, unit.value));
    if (unit.move_cost && !unit.stored_in.empty()) values.include(*unit.move_cost);
    for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
      sizes[dimension].include(unit.size[dimension]);
    }
    for (const auto& [warehouse, changes] : unit.at) {
      if (changes.value) values.include(counted_value(problem, unit, *changes.value));
      for (const auto& [name, size] : changes.size) sizes[names.dimension(name)].include(size);
    }
  }
  instance.value_step = values.step();
  for (const CommonStep& size : sizes) instance.size_steps.push_back(size.step());
}

void append_sizes(const Instance& instance, const std::vector<Decimal>& row,
                  std::vector<std::int64_t>& table) {
  for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
    table.push_back(whole_steps(row[dimension], instance.size_steps[dimension]));
  }
}

void scale_warehouses(const Problem& problem, Instance& instance) {
  for (const int entry : instance.entries) {
    const Warehouse& warehouse = problem.warehouses[entry];
    append_sizes(instance, warehouse.capacity, instance.capacities);
    instance.costs.push_back(whole_steps(warehouse.cost, instance.value_step));
    instance.features.add(Feature::warehouse_costs, warehouse.cost > Decimal());
  }
  if (!instance.features.has(Feature::warehouse_costs)) instance.costs.clear();
}

void scale_variants(const Problem& problem, const Names& names, int index, Instance& instance) {
  const Unit& unit = problem.units[index];
  const auto first = std::ssize(instance.variants);
  for (const auto& [warehouse, changes] : unit.at) {
    Instance::Variant variant{
        .value = whole_steps(counted_value(problem, unit, changes.value.value_or(unit.value)),
                             instance.value_step)};
    std::vector<Decimal> size = unit.size;
    for (const auto& [name, amount] : changes.size) size[names.dimension(name)] = amount;
    if (size != unit.size) {
      variant.size_row = static_cast<int>(std::ssize(instance.variant_sizes) / instance.dimensions);
      append_sizes(instance, size, instance.variant_sizes);
    }
    instance.features.add(Feature::sizes_by_warehouse, variant.size_row >= 0);
    instance.features.add(Feature::values_by_warehouse, variant.value != instance.values[index]);
    instance.features.add(Feature::negative_values, variant.value < 0);
    for (const int entry : names.warehouses(warehouse)) {
      instance.variants.emplace_back(variant).entry = entry;
    }
  }
  std::sort(instance.variants.begin() + first, instance.variants.end(),
            [](const auto& left, const auto& right) { return left.entry < right.entry; });
  instance.first_variant.push_back(static_cast<int>(instance.variants.size()));
}

void scale_stock(const Unit& unit, int index, int entry, Instance& instance) {
  const auto& entries = instance.entries;
  instance.stock.resize(instance.units, Instance::no_stock);
  instance.move_costs.resize(instance.units);
  instance.stock[index] =
      static_cast<int>(std::lower_bound(entries.begin(), entries.end(), entry) - entries.begin());
  instance.move_costs[index] = whole_steps(unit.move_cost.value_or(Decimal()), instance.value_step);
  instance.features.add(Feature::values_by_warehouse, instance.move_costs[index] > 0);
}

bool must_stay(const Unit& unit) { return !unit.stored_in.empty() && !unit.move_cost; }

void scale_units(const Problem& problem, const Names& names, Instance& instance) {
  instance.sizes.reserve(problem.units.size() * problem.dimensions.size());
  instance.first_variant.push_back(0);
  for (int index = 0; index < instance.units; ++index) {
    const Unit& unit = problem.units[index];
    instance.values.push_back(
        whole_steps(counted_value(problem, unit, unit.value), instance.value_step));
    instance.features.add(Feature::negative_values, instance.values.back() < 0);
    append_sizes(instance, unit.size, instance.sizes);
    instance.offered.push_back(unit.rule == Rule::never ? 0 : unit.quantity);
    instance.least.push_back(unit.rule == Rule::must || must_stay(unit) ? unit.quantity : 0);
    scale_variants(problem, names, index, instance);
    if (!unit.stored_in.empty())
      scale_stock(unit, index, names.warehouses(unit.stored_in)[0], instance);
  }
}

/// Starts each unit with the warehouses that its own needs, `only` and stock allow.
void confine_units(const Problem& problem, RuleScaling& scaling, Instance& instance) {
  std::vector<int> all(problem.warehouses.size());
  std::iota(all.begin(), all.end(), 0);
  const std::vector<std::uint64_t> everywhere = scaling.warehouses(all);
  std::map<std::string, std::vector<std::uint64_t>> offering;
  for (int index = 0; index < instance.units; ++index) {
    const Unit& unit = problem.units[index];
    for (const std::uint64_t word : everywhere) instance.homes.push_back(word);
    for (const std::string& need : unit.needs) {
      auto& allowed = offering[need];
      if (allowed.empty()) allowed = scaling.warehouses(scaling.names().offering(need));
      scaling.confine({&index, 1}, allowed);
    }
    if (!unit.only.empty()) scaling.confine({&index, 1}, scaling.warehouses(unit.only));
    if (must_stay(unit)) scaling.confine({&index, 1}, scaling.warehouses({&unit.stored_in, 1}));
  }
}

/// Also rules out the warehouses that have no room for one piece.
void count_pieces(Instance& instance) {
  std::vector<std::int64_t> smallest(instance.dimensions, unlimited);
  for (std::size_t row = 0; row < instance.capacities.size(); ++row) {
    smallest[row % smallest.size()] =
        std::min(smallest[row % smallest.size()], instance.capacities[row]);
  }
  for (int unit = 0; unit < instance.units; ++unit) {
    const std::int64_t wanted = std::min(
        instance.offered[unit], instance.group_of[unit] == Instance::no_group ? unlimited : 1);
    const bool fits_anywhere =
        instance.variants_of(unit).empty() && pieces_that_fit(instance.size(unit), smallest) > 0;
    std::int64_t most = 0;
    for (int warehouse = 0; warehouse < instance.warehouses && !(fits_anywhere && most == wanted);
         ++warehouse) {
      if (!instance.admits(unit, warehouse)) continue;
      const auto pieces =
          pieces_that_fit(instance.size(unit, warehouse), instance.capacity(warehouse));
      if (pieces == 0)
        instance.homes[unit * instance.warehouse_words() + warehouse / 64] ^= std::uint64_t{1}
                                                                              << (warehouse % 64);
      most += std::min(pieces, wanted - most);
    }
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
void check_total(const Instance& instance, const std::string& what, Wide total, Amount amount_of) {
  for (int unit = 0; unit < instance.units && total <= limits::total; ++unit) {
    total += Wide{amount_of(unit)} * std::max<std::int64_t>(instance.most[unit], 1);
  }
  if (total <= limits::total) return;
  throw InputError("the total " + what +
                   " is too large to add up exactly: use a larger measure, fewer decimal places "
                   "or smaller quantities");
}

void check_totals(const Problem& problem, Instance& instance) {
  Wide moves = 0;
  for (std::size_t unit = 0; unit < instance.stock.size() && moves <= limits::total; ++unit) {
    moves += Wide{instance.move_costs[unit]} * problem.units[unit].quantity;
  }
  const Wide costs = std::accumulate(instance.costs.begin(), instance.costs.end(), moves);
  check_total(instance, "value", costs, [&](int unit) {
    std::int64_t largest = std::abs(instance.values[unit]);
    for (const auto& variant : instance.variants_of(unit))
      largest = std::max(largest, std::abs(variant.value));
    return largest;
  });
  instance.constant = static_cast<std::int64_t>(-moves);
  check_total(instance, "number of pieces", 0, [](int) { return 1; });
  for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
    check_total(instance, problem.dimensions[dimension], 0, [&](int unit) {
      std::int64_t largest = instance.size(unit)[dimension];
      for (const auto& variant : instance.variants_of(unit)) {
        if (variant.size_row < 0) continue;
        largest = std::max(
            largest, instance.variant_sizes[variant.size_row * instance.dimensions + dimension]);
      }
      return largest;
    });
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
  Names names(problem);
  Instance instance{.units = static_cast<int>(problem.units.size()),
                    .dimensions = static_cast<int>(problem.dimensions.size()),
                    .warehouses = warehouse_count(problem),
                    .entries = warehouse_entries(problem),
                    .balance = names.dimension(problem.balance)};
  find_steps(problem, names, instance);
  scale_warehouses(problem, instance);
  scale_units(problem, names, instance);
  collect_groups(problem, instance);
  RuleScaling scaling(problem, names, instance);
  confine_units(problem, scaling, instance);
  scaling.scale_all();
  count_pieces(instance);
  check_totals(problem, instance);
  instance.features.add(Feature::dimensions, instance.dimensions > 1);
  instance.features.add(Feature::warehouses, instance.warehouses > 1);
  instance.features.add(Feature::many_warehouses, instance.warehouse_words() > 1);
  instance.features.add(Feature::groups, !instance.groups.empty());
  instance.features.add(Feature::rules, !instance.rules.empty());
  return instance;
}

ValueRange value_range(const Instance& instance) {
  ValueRange range{instance.constant, instance.constant};
  for (const std::int64_t cost : instance.costs) range.lowest -= cost;
  for (int unit = 0; unit < instance.units; ++unit) {
    std::int64_t lowest = instance.values[unit];
    std::int64_t highest = lowest;
    for (const auto& variant : instance.variants_of(unit)) {
      lowest = std::min(lowest, variant.value);
      highest = std::max(highest, variant.value);
    }
    const std::int64_t most = instance.most[unit];
    range.lowest += std::min<std::int64_t>(lowest, 0) * most;
    range.highest += highest * (highest > 0 ? most : std::min(instance.least[unit], most));
    if (!instance.move_costs.empty()) range.highest += instance.move_costs[unit] * most;
  }
  return range;
}

}  // namespace stowage
