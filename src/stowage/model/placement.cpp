#include "stowage/model/placement.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <unordered_map>

#include "stowage/model/instance.hpp"

namespace stowage {
namespace {

bool follows_group(const Group& group, const std::vector<std::int64_t>& pieces) {
  std::int64_t taken = 0;
  for (const int member : group.members) taken += pieces[member];
  return taken == 1 || (taken == 0 && group.rule == GroupRule::at_most_one);
}

template <typename Named>
std::vector<int> match_names(const std::vector<Named>& from, const std::vector<Named>& to) {
  std::vector<int> match(from.size(), -1);
  const auto same_name = [](const Named& left, const Named& right) {
    return left.name == right.name;
  };
  if (std::equal(from.begin(), from.end(), to.begin(), to.end(), same_name)) {
    std::iota(match.begin(), match.end(), 0);
    return match;
  }
  std::unordered_map<std::string_view, std::vector<int>> unmatched;
  for (auto index = static_cast<int>(to.size()); index-- > 0;) {
    unmatched[to[index].name].push_back(index);
  }
  for (std::size_t index = 0; index < from.size(); ++index) {
    const auto found = unmatched.find(from[index].name);
    if (found == unmatched.end() || found->second.empty()) continue;
    match[index] = found->second.back();
    found->second.pop_back();
  }
  return match;
}

}  // namespace

void normalise(Placement& placement) {
  const auto place = [](const Stored& stored) { return std::tie(stored.unit, stored.warehouse); };
  std::sort(placement.begin(), placement.end(),
            [&](const Stored& left, const Stored& right) { return place(left) < place(right); });
  std::size_t kept = 0;
  for (const Stored& stored : placement) {
    if (kept > 0 && place(placement[kept - 1]) == place(stored)) {
      placement[kept - 1].quantity += stored.quantity;
    } else if (stored.quantity != 0) {
      placement[kept++] = stored;
    }
  }
  placement.resize(kept);
}

bool fits(const Instance& instance, const Placement& placement) {
  std::vector<std::int64_t> pieces(instance.units);
  std::vector<std::int64_t> room = instance.capacities;
  for (const auto& [unit, warehouse, quantity] : placement) {
    if (unit < 0 || unit >= instance.units || warehouse < 0 || warehouse >= instance.warehouses ||
        quantity <= 0 || quantity > instance.most[unit] - pieces[unit] ||
        !instance.admits(unit, warehouse)) {
      return false;
    }
    pieces[unit] += quantity;
    for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
      std::int64_t& left = room[warehouse * instance.dimensions + dimension];
      left -= instance.size(unit)[dimension] * quantity;
      if (left < 0) return false;
    }
  }
  for (int unit = 0; unit < instance.units; ++unit) {
    if (pieces[unit] < instance.least[unit]) return false;
  }
  return std::all_of(instance.groups.begin(), instance.groups.end(),
                     [&](const Group& group) { return follows_group(group, pieces); });
}

std::int64_t value_of(const Instance& instance, const Placement& placement) {
  std::int64_t value = 0;
  for (const Stored& stored : placement) value += instance.values[stored.unit] * stored.quantity;
  return value;
}

std::vector<std::int64_t> pieces_by_unit(const Placement& placement, int units) {
  std::vector<std::int64_t> pieces(units);
  for (const Stored& stored : placement) pieces[stored.unit] += stored.quantity;
  return pieces;
}

std::vector<int> match_units(const Problem& from, const Problem& to) {
  return match_names(from.units, to.units);
}

Placement carry_over(const Placement& placement, const Problem& from, const Problem& to) {
  const std::vector<int> units = match_units(from, to);
  const std::vector<int> warehouses = match_names(from.warehouses, to.warehouses);
  const int last_warehouse = static_cast<int>(to.warehouses.size()) - 1;
  Placement carried;
  for (const Stored& stored : placement) {
    if (units[stored.unit] < 0) continue;
    const int named = warehouses[stored.warehouse];
    const int warehouse = named >= 0 ? named : std::min(stored.warehouse, last_warehouse);
    carried.push_back({units[stored.unit], warehouse, stored.quantity});
  }
  normalise(carried);
  return carried;
}

}  // namespace stowage
