#include "stowage/solver/lanes.hpp"

#include "stowage/exact/dp/core_dp.hpp"
#include "stowage/exact/mip/branch_and_bound.hpp"
#include "stowage/exact/mip/neighbourhood_search.hpp"
#include "stowage/exact/patterns/branch_and_price.hpp"
#include "stowage/exact/patterns/suitability.hpp"
#include "stowage/exact/tree/branch_and_bound.hpp"
#include "stowage/solver/searches/evolution.hpp"

namespace stowage {
namespace {

auto fixed_share(double share) {
  return [share](const exact::Search*, std::int64_t) { return share; };
}

/// A tree gets most of the work while it is estimated to finish soon, and `otherwise` if not.
auto tree_share(double otherwise) {
  return [otherwise](const exact::Search* tree, std::int64_t work) {
    constexpr double nearing_its_end = 3;
    constexpr double soon = 3e8;  // Work beyond as much again as has been done.
    if (tree == nullptr) return nearing_its_end;
    const auto affordable = 2 * static_cast<double>(work) + soon;
    return static_cast<double>(tree->work()) < affordable * tree->progress() ? nearing_its_end
                                                                             : otherwise;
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

}  // namespace

Lanes lanes_for(const Job& job) {
  const std::int64_t memory = job.memory / 2;
  if (exact::is_knapsack(*job.instance)) {
    // Enough for all but the hardest knapsacks.
    const std::int64_t head_start = 100'000'000 + std::int64_t{3000} * job.instance->units;
    return {{{job.stage<exact::CoreDp>(memory), fixed_share(8)}, hybrid_lane(job, 0, 1)},
            head_start};
  }
  constexpr std::int64_t small_tree = 2'000'000;
  Lanes chosen{.head_start = small_tree};
  const auto add = [&](std::initializer_list<Lane> more) {
    chosen.lanes.insert(chosen.lanes.end(), more);
  };
  if (job.suits<exact::BranchAndBound>()) {
    add({{job.stage<exact::BranchAndBound>(memory), tree_share(0.06)},
         hybrid_lane(job, 0, 0.5),
         hybrid_lane(job, 1, 0.5)});
  } else {
    add({{job.stage<exact::mip::BranchAndBound>(memory / 2), tree_share(0.5)},
         hybrid_lane(job, 0, 1),
         {job.stage<exact::mip::NeighbourhoodSearch>(memory / 2, job.settings.seed),
          fixed_share(1)}});
  }
  if (const double share = exact::pattern_suitability(*job.instance); share > 0) {
    const Stage patterns = [job] {
      return std::make_unique<exact::BranchAndPrice>(*job.instance, job.memory / 4);
    };
    add({{patterns, fixed_share(2 * share / (1 - share))}});
  }
  return chosen;
}

}  // namespace stowage
