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

/// A tree has its `first` share until it has had `trial` work. After that it gets most of the work
/// while it is estimated to finish soon, and `otherwise` if not.
struct TreeShare {
  double first = 0;
  double trial = 0;
  double otherwise = 0;

  double operator()(const Effort& tree, std::int64_t work) const {
    constexpr double nearing_its_end = 1.2;
    constexpr double soon = 3e8;  // Work beyond twice what has been done.
    const auto spent = static_cast<double>(tree.work);
    if (spent < (2 * static_cast<double>(work) + soon) * tree.progress) return nearing_its_end;
    return spent <= trial ? first : otherwise;
  }
};

/// The first is the one that the views show. Others have seeds of their own.
Lane hybrid_lane(const Job& job, int number, double share) {
  Settings settings = job.settings;
  if (number > 0)
    settings.seed = static_cast<std::int64_t>(Random::mix(settings.seed, number) >> 12U);
  const Stage make = [job, settings, number] {
    return std::make_unique<Evolution>(job.instance, settings,
                                       job.memory / (exact::is_knapsack(*job.instance) ? 2 : 4),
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

/// Searches by hybrids where they breed quickly: one warehouse, several dimensions and no groups.
void add_for_many_dimensions(const Job& job, const Stage& general_tree, Lanes& chosen) {
  // That tree proves lists with few dimensions at once, or not at all.
  constexpr TreeShare brief{.first = 0.5, .trial = 3e7, .otherwise = 0.02};
  constexpr double half = 0.5;
  chosen.lanes.insert(
      chosen.lanes.end(),
      {{general_tree, brief}, hybrid_lane(job, 0, half), hybrid_lane(job, 1, half)});
}

void add_for_any_problem(const Job& job, const Stage& general_tree, Lanes& chosen) {
  // These are shares of what patterns leave. The hybrid gains little with a single warehouse,
  // unless there are rules.
  constexpr TreeShare patient{.first = 0.6, .trial = 1.5e8, .otherwise = 0.12};
  constexpr double heuristics = 0.85;
  const Instance& instance = *job.instance;
  const double evolving = instance.warehouses == 1 && instance.rules.empty() ? 0.05 : 0.4;
  const double patterns = exact::pattern_suitability(instance);
  const double rest = 1 - patterns;
  chosen.lanes.push_back({general_tree, TreeShare{patient.first * rest, patient.trial * rest,
                                                  patient.otherwise * rest}});
  chosen.lanes.push_back(hybrid_lane(job, 0, evolving * rest));
  add_pair<exact::mip::NeighbourhoodSearch>(job, (heuristics - evolving) * rest, chosen);
  if (patterns == 0) return;
  const Stage search = [job] {
    return std::make_unique<exact::PatternSearch>(*job.instance, job.memory / 4, job.settings.seed);
  };
  chosen.lanes.push_back({search, fixed_share(patterns)});
}

}  // namespace

// The shares add up to about 1. They were tuned on the sets that docs/benchmarks.md names.
Lanes lanes_for(const Job& job) {
  const Instance& instance = *job.instance;
  if (exact::is_knapsack(instance)) {
    // The head start is enough for all but the hardest knapsacks.
    constexpr std::int64_t least_head_start = 100'000'000;
    constexpr std::int64_t head_start_per_unit = 3000;
    constexpr double ninth = 1.0 / 9;
    return {{{job.stage<exact::CoreDp>(job.memory / 2), fixed_share(1 - ninth)},
             hybrid_lane(job, 0, ninth)},
            least_head_start + head_start_per_unit * instance.units};
  }
  // The pooled tree is quick on small problems, so it goes first.
  constexpr std::int64_t small_tree = 2'000'000;
  constexpr TreeShare pooled{.first = 0.1, .otherwise = 0.04};
  Lanes chosen{{{job.stage<exact::BranchAndBound>(job.memory / 4), pooled}}, small_tree};
  const Stage general_tree = job.stage<exact::mip::BranchAndBound>(job.memory / 4);
  if (hybrid::core_features.covers(instance.features) && hybrid::breeds_quickly(instance)) {
    add_for_many_dimensions(job, general_tree, chosen);
  } else {
    add_for_any_problem(job, general_tree, chosen);
  }
  return chosen;
}

}  // namespace stowage
