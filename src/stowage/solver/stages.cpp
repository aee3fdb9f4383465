#include "stowage/solver/stages.hpp"

#include "stowage/exact/brute_force.hpp"
#include "stowage/exact/dp/core_dp.hpp"
#include "stowage/exact/dp/load_dp.hpp"
#include "stowage/exact/relaxation/rounding.hpp"
#include "stowage/exact/tree/branch_and_bound.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/solver/portfolio.hpp"

namespace stowage {
namespace {

/// For methods that only report the bound. It is enough for all but the largest problems.
constexpr std::int64_t work_for_a_bound = 100'000'000;

/// The bytes of the budget that are left once the problem and its relaxation are set up.
std::int64_t memory_for_search(const Instance& instance, const Settings& settings) {
  const int homes = exact::can_separate(instance) ? instance.warehouses : 1;
  const std::int64_t set_up =
      std::int64_t{instance.units} * (200 + 100 * homes + 16 * instance.dimensions);
  if (set_up < settings.memory * megabyte) return settings.memory * megabyte - set_up;
  throw InputError("this problem needs " + grouped(set_up / megabyte + 1) +
                   " MB, but the memory budget is " + grouped(settings.memory) +
                   " MB: raise the setting \"memory\"");
}

template <typename Search, typename... Arguments>
Stage stage(const std::shared_ptr<const Instance>& instance, Arguments... arguments) {
  return [=] { return std::make_unique<Search>(*instance, arguments...); };
}

}  // namespace

std::vector<Stage> stages_of(const std::shared_ptr<const Instance>& instance,
                             const Settings& settings, const Placement& warm_start,
                             std::optional<genetic::Run>& run) {
  const std::int64_t memory = memory_for_search(*instance, settings);
  const Stage greedy = stage<exact::Greedy>(instance);
  const Stage bound = [=] {
    return std::make_unique<exact::Relaxation>(exact::pooled_program(*instance), work_for_a_bound);
  };
  const Stage portfolio = [=, &run] {
    return std::make_unique<Portfolio>(instance, settings, memory, run);
  };
  const bool knapsack = exact::is_knapsack(*instance);

  std::vector<Stage> stages;
  const auto add = [&](std::initializer_list<Stage> more) { stages.insert(stages.end(), more); };
  if (!warm_start.empty()) add({stage<exact::Greedy>(instance, warm_start)});
  switch (settings.method) {
    case Method::paper:
    case Method::classic: return {bound};
    case Method::hybrid: add({greedy}); break;
    case Method::greedy: add({greedy, bound}); break;
    case Method::brute_force: add({bound, stage<exact::BruteForce>(instance)}); break;
    case Method::dp:
      knapsack ? add({stage<exact::CoreDp>(instance, memory)})
               : add({greedy, stage<exact::LoadDp>(instance, memory)});
      break;
    case Method::branch_and_bound:
      add({greedy, stage<exact::Rounding>(instance),
           stage<exact::BranchAndBound>(instance, memory)});
      break;
    case Method::automatic: knapsack ? add({portfolio}) : add({greedy, portfolio}); break;
  }
  return stages;
}

}  // namespace stowage
