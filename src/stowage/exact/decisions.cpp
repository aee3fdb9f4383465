#include "stowage/exact/decisions.hpp"

#include <algorithm>

namespace stowage::exact {

Decisions::Decisions(const Instance& instance) {
  // Decisions point into this list, so it must never move.
  units_.reserve(instance.units);
  for (int unit = 0; unit < instance.units; ++unit) {
    if (instance.group_of[unit] != Instance::no_group || instance.most[unit] == 0) continue;
    decisions_.push_back(
        {{&units_.emplace_back(unit), 1}, instance.most[unit], instance.least[unit] == 0});
  }
  for (const Group& group : instance.groups) add_group(instance, group);
}

void Decisions::add_group(const Instance& instance, const Group& group) {
  const auto is_must = [&](int unit) { return instance.least[unit] > 0; };
  const bool has_must = std::any_of(group.members.begin(), group.members.end(), is_must);
  const std::size_t first = units_.size();
  for (const int unit : group.members) {
    if (instance.most[unit] > 0 && is_must(unit) == has_must) units_.push_back(unit);
  }
  if (units_.size() == first) return;
  decisions_.push_back({std::span<const int>(units_).subspan(first), 1,
                        !has_must && group.rule == GroupRule::at_most_one});
}

std::vector<std::int64_t> binary_lots(std::int64_t pieces) {
  std::vector<std::int64_t> lots;
  for (std::int64_t lot = 1; pieces > 0; lot *= 2) {
    pieces -= lots.emplace_back(std::min(lot, pieces));
  }
  return lots;
}

}  // namespace stowage::exact
