#include "stowage/genetic/strategies/pareto.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

namespace stowage::genetic {
namespace {

/// By rising load.
using Front = std::vector<ParetoMember*>;

void measure_crowding(const Front& front) {
  front.front()->crowding = front.back()->crowding = std::numeric_limits<double>::infinity();
  const auto values = static_cast<double>(front.back()->score.value - front.front()->score.value);
  const auto loads = static_cast<double>(front.back()->load - front.front()->load);
  for (std::size_t index = 1; index + 1 < front.size(); ++index) {
    const ParetoMember& before = *front[index - 1];
    const ParetoMember& after = *front[index + 1];
    front[index]->crowding = static_cast<double>(after.score.value - before.score.value) / values +
                             static_cast<double>(after.load - before.load) / loads;
  }
}

}  // namespace

/// With two objectives, one sweep by rising load is enough: each member joins the first front whose
/// last value it beats.
void sort_into_fronts(std::span<ParetoMember> members) {
  Front order;
  for (ParetoMember& member : members) order.push_back(&member);
  std::stable_sort(order.begin(), order.end(), [](const auto* left, const auto* right) {
    return std::tie(left->score.overload, left->load, right->score.value) <
           std::tie(right->score.overload, right->load, left->score.value);
  });
  std::vector<Front> fronts;
  for (ParetoMember* member : order) {
    const auto dominates = [&](const Front& front) {
      return !member->score.fits() || front.back()->score.value >= member->score.value;
    };
    const auto index =
        std::partition_point(fronts.begin(), fronts.end(), dominates) - fronts.begin();
    if (index == std::ssize(fronts)) fronts.emplace_back();
    fronts[index].push_back(member);
    member->front = static_cast<int>(index);
  }
  for (const Front& front : fronts) measure_crowding(front);
}

bool is_preferred(const ParetoMember& left, const ParetoMember& right) {
  return left.front != right.front ? left.front < right.front : left.crowding > right.crowding;
}

void ParetoArchive::offer(ConstGenome genome, std::int64_t value, std::int64_t load) {
  auto first = std::partition_point(points_.begin(), points_.end(),
                                    [&](const Point& point) { return point.load <= load; });
  if (first != points_.begin() && std::prev(first)->value >= value) return;
  if (first != points_.begin() && std::prev(first)->load == load) --first;
  const auto last =
      std::find_if(first, points_.end(), [&](const Point& point) { return point.value > value; });
  points_.insert(points_.erase(first, last),
                 {value, load, std::make_shared<std::vector<Word>>(genome.begin(), genome.end())});
  if (points_.size() > most_points) forget_one();
}

void ParetoArchive::forget_one() {
  const auto area = [](auto point) {
    return static_cast<double>(point[0].value - point[-1].value) *
           static_cast<double>(point[1].load - point[0].load);
  };
  auto least = points_.begin() + 1;
  for (auto point = least; point + 1 != points_.end(); ++point) {
    if (area(point) < area(least)) least = point;
  }
  points_.erase(least);
}

}  // namespace stowage::genetic
