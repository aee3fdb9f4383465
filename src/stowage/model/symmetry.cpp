#include "stowage/model/symmetry.hpp"

#include <map>
#include <numeric>

namespace stowage {
namespace {

/// The description below covers all of these.
constexpr Features symmetry_features =
    plain_features | Features{Feature::many_warehouses,    Feature::negative_values,
                              Feature::warehouse_costs,    Feature::values_by_warehouse,
                              Feature::sizes_by_warehouse, Feature::rules,
                              Feature::excluded_plans};

/// All that an instance says of one warehouse.
std::vector<std::int64_t> description_of(const Instance& instance, int warehouse) {
  const auto capacity = instance.capacity(warehouse);
  std::vector<std::int64_t> description(capacity.begin(), capacity.end());
  description.push_back(instance.cost(warehouse));
  std::uint64_t admitted = 0;
  for (int unit = 0; unit < instance.units; ++unit) {
    admitted = 2 * admitted + (instance.admits(unit, warehouse) ? 1 : 0);
    if (unit % 64 == 63 || unit + 1 == instance.units)
      description.push_back(static_cast<std::int64_t>(admitted));
  }
  for (int unit = 0; unit < instance.units; ++unit) {
    const auto size = instance.size(unit, warehouse);
    const std::int64_t value = instance.value(unit, warehouse);
    const std::int64_t gain = instance.gain(unit, warehouse);
    if (gain == value && value == instance.values[unit] &&
        size.data() == instance.size(unit).data())
      continue;
    description.insert(description.end(), {unit, value, gain});
    description.insert(description.end(), size.begin(), size.end());
  }
  return description;
}

}  // namespace

std::vector<int> first_identical_warehouses(const Instance& instance) {
  std::vector<int> first(instance.warehouses);
  std::iota(first.begin(), first.end(), 0);
  if (instance.warehouses == 1 || !symmetry_features.covers(instance.features)) return first;
  std::map<std::vector<std::int64_t>, int> seen;
  for (int warehouse = 0; warehouse < instance.warehouses; ++warehouse) {
    first[warehouse] =
        seen.try_emplace(description_of(instance, warehouse), warehouse).first->second;
  }
  return first;
}

}  // namespace stowage
