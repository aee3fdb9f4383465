#include "stowage/model/problem.hpp"

#include <algorithm>

namespace stowage {

std::optional<Decimal> effective_value(const Unit& unit, const std::optional<Decimal>& horizon) {
  return effective_value(unit.value, unit, horizon);
}

std::optional<Decimal> effective_value(Decimal value, const Unit& unit,
                                       const std::optional<Decimal>& horizon) {
  if (!horizon) return value;
  if (value < Decimal()) {
    const auto opposite = effective_value(-value, unit, horizon);
    return opposite ? std::optional(-*opposite) : std::nullopt;
  }
  const auto turned = unit.turnover ? product(value, *unit.turnover) : value;
  if (!turned || !unit.shelf_life || *unit.shelf_life >= *horizon) return turned;
  constexpr Wide largest_product = Wide{1} << 126U;
  const Wide life = unit.shelf_life->millionths();
  if (life > 0 && turned->millionths() > largest_product / life) return std::nullopt;
  const Wide days = horizon->millionths();
  return Decimal::from_millionths((turned->millionths() * life + days / 2) / days);
}

std::string measure_of(const Problem& problem, int dimension) {
  const auto found = problem.measures.find(problem.dimensions[dimension]);
  return found == problem.measures.end() ? "" : found->second;
}

std::string unit_name(const Problem& problem, int unit) {
  const std::string& name = problem.units[unit].name;
  return name.empty() ? "Unit " + std::to_string(unit + 1) : name;
}

std::string warehouse_name(const Problem& problem, int warehouse) {
  int first = 0;
  for (const Warehouse& entry : problem.warehouses) {
    if (warehouse < first + entry.count) {
      if (entry.name.empty()) break;
      return entry.count == 1 ? entry.name
                              : entry.name + ' ' + std::to_string(warehouse - first + 1);
    }
    first += entry.count;
  }
  return warehouse_count(problem) == 1 ? "Warehouse" : "Warehouse " + std::to_string(warehouse + 1);
}

int warehouse_count(const Problem& problem) {
  std::int64_t count = 0;
  for (const Warehouse& entry : problem.warehouses) count += std::max(entry.count, 0);
  return static_cast<int>(std::min<std::int64_t>(count, std::numeric_limits<int>::max()));
}

std::vector<int> warehouse_entries(const Problem& problem) {
  std::vector<int> entries;
  for (int entry = 0; entry < std::ssize(problem.warehouses); ++entry) {
    entries.insert(entries.end(), std::max(problem.warehouses[entry].count, 0), entry);
  }
  return entries;
}

std::vector<Warehouse> written_out(const Problem& problem) {
  std::vector<Warehouse> warehouses;
  for (const int entry : warehouse_entries(problem)) {
    Warehouse& warehouse = warehouses.emplace_back(problem.warehouses[entry]);
    warehouse.name = warehouse_name(problem, static_cast<int>(warehouses.size()) - 1);
    warehouse.count = 1;
  }
  return warehouses;
}

}  // namespace stowage
