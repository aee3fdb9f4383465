#include "stowage/exact/ranking.hpp"

#include <algorithm>
#include <utility>

namespace stowage::exact {

std::vector<int> rank_descending(const std::vector<double>& keys) {
  std::vector<std::pair<double, int>> entries;
  entries.reserve(keys.size());
  for (const double key : keys) entries.emplace_back(key, static_cast<int>(entries.size()));
  std::stable_sort(entries.begin(), entries.end(),
                   [](const auto& left, const auto& right) { return left.first > right.first; });
  std::vector<int> order;
  order.reserve(keys.size());
  for (const auto& entry : entries) order.push_back(entry.second);
  return order;
}

}  // namespace stowage::exact
