#include "stowage/solver/lanes.hpp"

#include "stowage/exact/dp/core_dp.hpp"
#include "stowage/exact/mip/branch_and_bound.hpp"
#include "stowage/exact/mip/neighbourhood_search.hpp"
#include "stowage/exact/patterns/pattern_search.hpp"
#include "stowage/exact/patterns/suitability.hpp"
#include "stowage/exact/tree/branch_and_bound.hpp"
#include "stowage/solver/hybrid/epoch.hpp"
#include "stowage/solver/hybrid/hybrid.hpp"
#include "stowage/solver/searches/evolution.hpp"

namespace stowage {
namespace {

auto fixed_share(double share) {
  return [share](const Effort&, std::int64_t) { return share; };
}

/// A tree has its `first` share until it has had a fair trial. After that it gets most of the work
/// while it is estimated to finish soon, and `otherwise` if not.
auto tree_share(double first, double trial, double otherwise) {
  return [=](const Effort& tree, std::int64_t work) {
    constexpr double nearing_its_end = 1.2;
    constexpr double soon = 3e8;  // Work beyond twice what has been done.
    if (tree.work == 0) return first;
    const auto spent = static_cast<double>(tree.work);
    if (spent < (2 * static_cast<double>(work) + soon) * tree.progress) return nearing_its_end;
    return spent < trial ? first : otherwise;
  };
}

/// The first is the one that the views show. Others have seeds of their own.
Lane hybrid_lane(const Job& job, int number, double share) {
  Settings settings = job.settings;
  if (number > 0)
    settings.seed = static_cast<std::int64_t>(Random::mix(settings.seed, number) >> 12U);
  const Stage make = [job, settings, number] {
    return std::make_unique<Evolution>(job.instance, settings, job.memory / 4,
                                       number == 0 ? job.run : nullptr);
  };
  return {make, fixed_share(share), number == 0};
}

/// Two, so that they keep two threads busy. Each has half of `share`.
template <typename Search>
void add_pair(const Job& job, double share, Lanes& chosen) {
  for (int number = 0; number < 2 && share > 0; ++number) {
    chosen.lanes.push_back(
        {job.stage<Search>(job.memory / 8, Random::mix(job.settings.seed, number)),
         fixed_share(share / 2)});
  }
}

}  // namespace

// The shares add up to about 1. They were tuned on the sets that docs/benchmarks.md names.
Lanes lanes_for(const Job& job) {
  const Instance& instance = *job.instance;
  if (exact::is_knapsack(instance)) {
    // Enough for all but the hardest knapsacks.
    const std::int64_t head_start = 100'000'000 + std::int64_t{3000} * instance.units;
    return {{{job.stage<exact::CoreDp>(job.memory / 2), fixed_share(8)}, hybrid_lane(job, 0, 1)},
            head_start};
  }
  constexpr std::int64_t small_tree = 2'000'000;
  const Stage general_tree = job.stage<exact::mip::BranchAndBound>(job.memory / 4);
  Lanes chosen{{{job.stage<exact::BranchAndBound>(job.memory / 4), tree_share(0.1, 0, 0.04)}},
               small_tree};
  if (hybrid::core_features.covers(instance.features) && hybrid::breeds_quickly(instance)) {
    chosen.lanes.insert(chosen.lanes.end(), {{general_tree, tree_share(0.5, 3e7, 0.02)},
                                             hybrid_lane(job, 0, 0.5),
                                             hybrid_lane(job, 1, 0.5)});
    return chosen;
  }
  const double patterns = exact::pattern_suitability(instance);
  const double rest = 1 - patterns;
  // The hybrid gains little where all there is to choose is the members of groups.
  const double evolving = instance.warehouses == 1 && instance.rules.empty() ? 0.05 : 0.4;
  chosen.lanes.push_back({general_tree, tree_share(0.6 * rest, 1.5e8 * rest, 0.12 * rest)});
  chosen.lanes.push_back(hybrid_lane(job, 0, evolving * rest));
  add_pair<exact::mip::NeighbourhoodSearch>(job, (0.85 - evolving) * rest, chosen);
  if (patterns > 0) {
    const Stage search = [job] {
      return std::make_unique<exact::PatternSearch>(*job.instance, job.memory / 4,
                                                    job.settings.seed);
    };
    chosen.lanes.push_back({search, fixed_share(patterns)});
  }
  return chosen;
}

}  // namespace stowage
