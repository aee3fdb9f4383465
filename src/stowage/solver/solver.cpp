#include "stowage/solver/solver.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <utility>

#include "stowage/exact/conflicts.hpp"
#include "stowage/model/conclusion.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/stock.hpp"
#include "stowage/model/stopwatch.hpp"
#include "stowage/settings/methods.hpp"
#include "stowage/settings/table.hpp"
#include "stowage/solver/follow_ups/demands.hpp"
#include "stowage/solver/follow_ups/follow_up.hpp"
#include "stowage/solver/method_run.hpp"
#include "stowage/solver/team.hpp"
#include "stowage/solver/tidy.hpp"

namespace stowage {
namespace {

/// In about nanoseconds: for the final answer, and for one that may yet be replaced.
constexpr std::int64_t final_tidying = 30'000'000;
constexpr std::int64_t passing_tidying = 2'000'000;
/// Of the time limit, where follow-ups are sure to need some.
constexpr double main_share_of_time = 0.5;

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
  State(const Problem& stated, const Settings& chosen, const Placement& earlier)
      : settings(chosen),
        instance(std::make_shared<Instance>(make_instance(stated))),
        warm_start(known_part(earlier, *instance)),
        main(stated, instance, settings, warm_start) {
    const bool plans_more = balances() || settings.alternatives > 0;
    // A copy takes time, and nothing clashes in a problem that is content with storing nothing.
    if (plans_more || limits_moves() || !instance->stock.empty() || !fits(*instance, {}))
      problem = std::make_shared<Problem>(stated);
    deadline = time_limit() * (plans_more ? main_share_of_time : 1);
  }

  /// The textbook methods answer with their own genome, which is what the views show.
  bool is_textbook() const {
    return is_genetic(settings.method) && settings.method != Method::hybrid;
  }
  bool balances() const { return instance->balance >= 0 && !is_textbook(); }
  bool limits_moves() const {
    return settings.method == Method::automatic && instance->warehouses > 1 && !balances() &&
           !(warm_start.empty() && instance->stock.empty());
  }
  double time_limit() const {
    return settings.time_limit > 0 ? settings.time_limit : std::numeric_limits<double>::infinity();
  }

  /// One slice, or up to `allowance` seconds of a GA or of work on threads.
  void work(double allowance, const Spread& spread) {
    const Stopwatch watch;
    MethodRun& run = side ? *side : main;
    // Threads would pass a limit on work by an amount that depends on the clock.
    const bool is_counted = side && question.most_work != unlimited;
    if (run.stop() == Stop::running)
      run.work(std::min(allowance, deadline - seconds), is_counted ? Spread() : spread);
    if (seconds + watch.seconds() >= deadline) run.halt(Stop::time);
    if (side && is_answered()) side->halt(Stop::finished);
    if (team != nullptr && main.stop() != Stop::running) team->waiting = false;
    if (run.stop() != Stop::running) follow_up(seconds + watch.seconds());
    seconds += watch.seconds();
  }

  bool is_waiting() const { return team != nullptr && team->waiting; }

  bool is_answered() const {
    return side->work_done() >= question.most_work ||
           (question.least_value && side->standing().value);
  }

  /// Takes the answer of the run that has stopped, and starts the next, if any.
  void follow_up(double now) {
    if (side) {
      follow_ups.front()->learn(side->knowledge(), side->work_done(), findings);
      side.reset();
    } else {
      plan_follow_ups();
    }
    while (!side && !follow_ups.empty() && now < time_limit()) {
      if (auto next = follow_ups.front()->ask(findings)) {
        start(std::move(*next), now);
      } else {
        follow_ups.pop_front();
      }
    }
    is_over = !side;
  }

  void plan_follow_ups() {
    if (!problem || main.stop() == Stop::refused || (team != nullptr && team->member > 0)) return;
    const exact::Incumbent known = main.knowledge();
    if (!known.found()) {
      if (known.settled()) follow_ups.push_back(clash_finding(problem, findings));
      return;
    }
    findings.plans = {{instance, known.placement(), known.cutoff()}};
    if (balances()) follow_ups.push_back(balancing(problem, settings.alternatives > 0 ? 0.5 : 1));
    if (limits_moves()) {
      findings.plans[0].placement = Placement(shown(findings.plans[0]));
      follow_ups.push_back(fewest_moves(problem, warm_start));
    }
    if (settings.alternatives > 0)
      follow_ups.push_back(next_best_plans(problem, instance, settings.alternatives));
  }

  void start(Question next, double now) {
    question = std::move(next);
    deadline = now + (time_limit() - now) * question.share_of_time;
    Settings asked = settings;
    if (question.least_value ||
        !info_of(settings.method).features.covers(question.instance->features)) {
      asked = resolve({{"memory", std::to_string(settings.memory)}});
    }
    try {
      side.emplace(*question.problem, question.instance, asked, question.warm_start,
                   question.least_value);
    } catch (const InputError&) {
      follow_ups.pop_front();  // It would not fit in the memory budget.
    }
  }

  void cancel() {
    main.halt(Stop::cancelled);
    is_over = true;
  }

  /// The best plan as it is shown. Tidying takes time, so the last one is kept.
  const Placement& shown(const Finding& plan) const {
    if (is_textbook() && warm_start.empty()) return plan.placement;
    if (!tidy || tidy->is_final != is_over || tidy->source != plan.placement) {
      const Ties ties = findings.plans.size() > 1 ? Ties::kept : Ties::explored;
      tidy = {plan.placement,
              tidied(*plan.instance, plan.placement, warm_start,
                     is_over ? final_tidying : passing_tidying, ties),
              is_over};
      if (ties == Ties::explored && !instance->stock.empty())
        prefer_stock(*plan.instance, tidy->placement);
    }
    return tidy->placement;
  }

  void prefer_stock(const Instance& asked, Placement& placement) const {
    Placement dealt = with_stock_first(*problem, placement);
    if (fits(asked, dealt) && value_of(asked, dealt) == value_of(asked, placement))
      placement = std::move(dealt);
  }

  struct Tidy {
    Placement source;
    Placement placement;
    bool is_final = false;
  };

  Settings settings;
  std::shared_ptr<const Instance> instance;
  Placement warm_start;
  MethodRun main;
  std::shared_ptr<const Problem> problem;  ///< Null if neither stock nor a follow-up needs it.
  std::deque<std::unique_ptr<FollowUp>> follow_ups;
  Question question;
  std::optional<MethodRun> side;  ///< At work on `question`.
  Findings findings;
  mutable std::optional<Tidy> tidy;
  Team* team = nullptr;
  std::optional<Stopwatch> wait;  ///< Since it began to wait for the team.
  double seconds = 0;
  double deadline = 0;  ///< For the run that is at work.
  bool is_over = false;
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
  while (!state_->is_over) {
    state_->work(0, {});
    if (!is_genetic(state_->settings.method) || state_->side ||
        standing().generations > generations)
      break;
  }
  return !state_->is_over;
}

bool Solver::advance(double seconds, const Spread& spread) {
  if (const auto wait = std::exchange(state_->wait, {})) state_->seconds += wait->seconds();
  const double end = state_->seconds + seconds;
  while (!state_->is_over) {
    state_->work(end - state_->seconds, spread);
    if (state_->is_waiting()) state_->wait.emplace();
    const bool has_news = state_->team != nullptr && !state_->team->outbox.empty();
    if (state_->wait || has_news || state_->seconds >= end) break;
  }
  return !state_->is_over;
}

void Solver::join(Team& team) {
  state_->team = &team;
  state_->main.join(team);
}

void Solver::cancel() { state_->cancel(); }

double Solver::progress() const {
  const State& state = *state_;
  if (state.is_over) return 1;
  return std::min(std::max(state.seconds / state.time_limit(), state.main.progress()), 1.0);
}

Result Solver::result() const {
  const State& state = *state_;
  const Instance& instance = *state.instance;
  const exact::Incumbent known = state.main.knowledge();
  const Standing counts = standing();
  Result result{.method = std::string(name_of(state.settings.method)),
                .seed = state.settings.seed,
                .generations = counts.generations,
                .evaluations = counts.evaluations,
                .stop = state.is_over ? state.main.stop() : Stop::running,
                .seconds = state.seconds,
                .reason = state.main.reason(),
                .clash = state.findings.clash};
  std::vector<Finding> plans = state.findings.plans;
  if (plans.empty() && known.found() && result.stop != Stop::refused)
    plans = {{state.instance, known.placement(), known.cutoff()}};
  const auto bound =
      known.settled() && !known.found() ? std::nullopt : std::optional(known.bound());
  conclude(result, instance, plans.empty() ? nullptr : &state.shown(plans.front()), bound);

  for (std::size_t index = 1; index < plans.size(); ++index) {
    const Placement placement =
        tidied(instance, plans[index].placement, result.placement, passing_tidying, Ties::kept);
    Result other;
    conclude(other, instance, &placement, bound);
    if (other.has_placement())
      result.alternatives.push_back({other.value, std::move(other.placement)});
  }
  if (const genetic::Run* run = evolution()) result.front = run->front();
  if (result.status == Status::infeasible) {
    if (result.reason.empty()) result.reason = exact::describe_misfit(instance);
    if (!result.clash.members.empty())
      result.reason += ". " + clash_text(*state.problem, result.clash);
  }
  return result;
}

Standing Solver::standing() const {
  Standing standing = state_->main.standing();
  const auto& plans = state_->findings.plans;
  if (!plans.empty()) standing.value = state_->instance->value_step * plans.front().value;
  return standing;
}

const genetic::Run* Solver::evolution() const { return state_->main.evolution(); }

Result solve(const Problem& problem, const Settings& settings, const Placement& warm_start) {
  Solver solver(problem, settings, warm_start);
  while (solver.advance(1)) {
  }
  return solver.result();
}

}  // namespace stowage
