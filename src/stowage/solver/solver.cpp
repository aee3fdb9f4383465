#include "stowage/solver/solver.hpp"

#include <algorithm>
#include <limits>
#include <new>
#include <utility>

#include "stowage/exact/conflicts.hpp"
#include "stowage/model/stopwatch.hpp"
#include "stowage/settings/table.hpp"
#include "stowage/solver/continuity.hpp"
#include "stowage/solver/stages.hpp"
#include "stowage/solver/start_run.hpp"

namespace stowage {
namespace {

/// Without the entries that name no unit or warehouse of `instance`, or no pieces.
Placement known_part(Placement placement, const Instance& instance) {
  std::erase_if(placement, [&](const Stored& stored) {
    return stored.unit < 0 || stored.unit >= instance.units || stored.warehouse < 0 ||
           stored.warehouse >= instance.warehouses || stored.quantity <= 0;
  });
  return placement;
}

}  // namespace

struct Solver::State {
  State(const Problem& problem, const Settings& chosen, const Placement& earlier)
      : settings(chosen),
        instance(std::make_shared<Instance>(make_instance(problem))),
        warm_start(known_part(earlier, *instance)),
        incumbent(*instance) {
    if (auto conflict = exact::find_conflict(problem, *instance)) {
      reason = std::move(*conflict);
      incumbent.settle();
      stop = Stop::proved;
      return;
    }
    if (is_genetic(settings.method)) {
      // The time limit covers the stages too, so it is kept here.
      Settings untimed = settings;
      untimed.time_limit = 0;
      run.emplace(start_run(instance, untimed, warm_start));
    }
    stages = stages_of(instance, settings, warm_start, run);
  }

  bool in_stages() const { return stage < stages.size(); }

  double seconds_left() const {
    return settings.time_limit > 0 ? settings.time_limit - seconds
                                   : std::numeric_limits<double>::infinity();
  }

  /// One slice of a search, or up to `allowance` seconds of a GA.
  void work(double allowance, const Spread& spread) {
    const Stopwatch watch;
    if (in_stages()) {
      stop = work_on_stage();
    } else {
      run->advance(std::min(allowance, seconds_left()), spread);
      stop = run->stop();
    }
    seconds += watch.seconds();
    if (stop == Stop::running && seconds_left() <= 0) stop = Stop::time;
    if (stop != Stop::running) search.reset();
  }

  Stop work_on_stage() {
    Stop outcome = Stop::running;
    try {
      if (search) {
        outcome = search->step(incumbent);
      } else {
        search = stages[stage]();
      }
    } catch (const exact::Refusal& refusal) {
      reason = refusal.what();
      return Stop::refused;
    } catch (const std::bad_alloc&) {
      return Stop::memory;
    }
    // A GA and brute force are there to be seen at work, so a proof by other means leaves them be.
    const bool goes_on = is_genetic(settings.method) || settings.method == Method::brute_force;
    if (incumbent.settled() && !(goes_on && incumbent.found())) return Stop::proved;
    if (outcome != Stop::finished) return outcome;
    search.reset();
    return ++stage < stages.size() || is_genetic(settings.method) ? Stop::running : Stop::finished;
  }

  /// What the searches and the GA know together. A GA answers with its own placement once it has
  /// one.
  exact::Incumbent knowledge() const {
    if (!run || !is_genetic(settings.method)) return incumbent;
    exact::Incumbent known(*instance);
    const Result evolved = run->result();
    if (evolved.has_placement()) known.offer(evolved.placement);
    if (!known.found() && incumbent.found()) known.offer(incumbent.placement());
    known.tighten(incumbent.bound());
    known.tighten(evolved.status == Status::infeasible
                      ? exact::Incumbent::nothing
                      : static_cast<std::int64_t>(evolved.bound.millionths() /
                                                  instance->value_step.millionths()));
    return known;
  }

  Settings settings;
  std::shared_ptr<const Instance> instance;
  Placement warm_start;
  exact::Incumbent incumbent;
  std::optional<genetic::Run> run;
  std::vector<Stage> stages;
  std::size_t stage = 0;
  std::unique_ptr<exact::Search> search;
  Stop stop = Stop::running;
  std::string reason;
  double seconds = 0;
};

Solver::Solver(const Problem& problem, const Settings& settings, const Placement& warm_start) {
  const Stopwatch watch;
  state_ = std::make_unique<State>(problem, settings, warm_start);
  state_->seconds = watch.seconds();
}

Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

bool Solver::step() {
  const std::int64_t generations = standing().generations;
  while (state_->stop == Stop::running) {
    state_->work(0, {});
    if (!is_genetic(state_->settings.method) || state_->run->generation() > generations) break;
  }
  return state_->stop == Stop::running;
}

bool Solver::advance(double seconds, const Spread& spread) {
  const double end = state_->seconds + seconds;
  while (state_->stop == Stop::running) {
    state_->work(end - state_->seconds, spread);
    if (state_->seconds >= end) break;
  }
  return state_->stop == Stop::running;
}

void Solver::cancel() {
  if (state_->stop == Stop::running) state_->stop = Stop::cancelled;
  state_->search.reset();
}

double Solver::progress() const {
  const State& state = *state_;
  if (state.stop != Stop::running) return 1;
  double progress = state.settings.time_limit > 0 ? state.seconds / state.settings.time_limit : 0;
  if (state.run) progress = std::max(progress, state.run->progress());
  if (state.search && !state.run && state.stage + 1 == state.stages.size()) {
    progress = std::max(progress, state.search->progress());
  }
  return std::min(progress, 1.0);
}

Result Solver::result() const {
  const State& state = *state_;
  const Instance& instance = *state.instance;
  const exact::Incumbent known = state.knowledge();
  const Standing counts = standing();
  Result result{.bound = instance.value_step * std::max<std::int64_t>(known.bound(), 0),
                .method = std::string(name_of(state.settings.method)),
                .seed = state.settings.seed,
                .generations = counts.generations,
                .evaluations = counts.evaluations,
                .stop = state.stop,
                .seconds = state.seconds,
                .reason = state.reason};
  if (state.stop == Stop::refused) return result;
  if (state.run) result.front = state.run->front();
  if (known.found()) {
    result.status = known.settled() ? Status::optimal : Status::feasible;
    result.value = instance.value_step * known.value();
    result.placement = known.placement();
    normalise(result.placement);
    if (!state.warm_start.empty()) {
      result.placement = kept_close(instance, result.placement, state.warm_start);
    }
  } else if (known.settled()) {
    result.status = Status::infeasible;
    if (result.reason.empty()) result.reason = exact::describe_misfit(instance);
  }
  return result;
}

Standing Solver::standing() const {
  const State& state = *state_;
  Standing standing;
  if (state.incumbent.found())
    standing.value = state.instance->value_step * state.incumbent.value();
  if (!state.run) return standing;
  if (is_genetic(state.settings.method)) {
    if (const auto value = state.run->best_value()) standing.value = value;
  }
  standing.generations = state.run->generation();
  standing.evaluations = state.run->evaluations();
  return standing;
}

const genetic::Run* Solver::evolution() const { return state_->run ? &*state_->run : nullptr; }

Result solve(const Problem& problem, const Settings& settings, const Placement& warm_start) {
  Solver solver(problem, settings, warm_start);
  while (solver.advance(1)) {
  }
  return solver.result();
}

}  // namespace stowage
