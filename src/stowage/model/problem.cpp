#include "stowage/model/problem.hpp"

namespace stowage {

std::optional<Decimal> effective_value(const Unit& unit, const std::optional<Decimal>& horizon) {
  if (!horizon) return unit.value;
  const auto turned = unit.turnover ? product(unit.value, *unit.turnover) : unit.value;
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
  const std::string& name = problem.warehouses[warehouse].name;
  if (!name.empty()) return name;
  return problem.warehouses.size() == 1 ? "Warehouse"
                                        : "Warehouse " + std::to_string(warehouse + 1);
}

}  // namespace stowage
