#include "stowage/app/playback/playback.hpp"

#include <algorithm>
#include <utility>

#include "stowage/app/playback/changes.hpp"
#include "stowage/app/playback/generation_statistics.hpp"
#include "stowage/app/playback/remote_islands.hpp"
#include "stowage/app/playback/snapshot.hpp"
#include "stowage/app/playback/timeline.hpp"
#include "stowage/model/stopwatch.hpp"

namespace stowage::app {
namespace {

constexpr std::size_t most_ghosts = 5;
constexpr std::size_t most_markers = 200;

/// About what it costs to hand an island to a worker, which must read the problem first.
double seconds_to_send(const Problem& problem) {
  return 0.04 + 3e-6 * static_cast<double>(problem.units.size());
}

template <typename Item>
void keep_newest(std::vector<Item>& items, Item item, std::size_t most) {
  if (items.size() == most) items.erase(items.begin());
  items.push_back(std::move(item));
}

}  // namespace

Playback::Playback() = default;
Playback& Playback::operator=(Playback&&) noexcept = default;
Playback::~Playback() = default;

void Playback::start(std::shared_ptr<const Problem> problem, const Settings& settings,
                     const Placement& warm_start) {
  reset();
  timeline_ = std::make_unique<Timeline>(RunScript{{{std::move(problem), settings}}, warm_start});
  latest_ = settings;
  goal_ = Goal{};
  publish();
}

void Playback::replay(const RunScript& script, const Settings& latest) {
  auto timeline = std::make_unique<Timeline>(script);
  reset();
  timeline_ = std::move(timeline);
  latest_ = latest;
  for (std::size_t index = 1; index < script.stages.size(); ++index) {
    const Stage& before = script.stages[index - 1];
    const Stage& after = script.stages[index];
    // Steps of one drag of a slider have one marker.
    if (!markers_.empty() && markers_.back().generation == after.generation) markers_.pop_back();
    keep_newest(markers_,
                {after.generation,
                 change_label(*before.problem, *after.problem, before.settings, after.settings)},
                most_markers);
  }
  goal_ = Goal{.generation = script.newest, .then_show = script.shown};
  publish();
}

void Playback::interrupt_replay() {
  if (is_replaying()) goal_ = Goal{.generation = timeline_->run().generation()};
}

std::optional<RunScript> Playback::script() const {
  std::optional<RunScript> script = timeline_ ? timeline_->script() : std::nullopt;
  if (!script) return script;
  script->newest =
      std::max(is_replaying() ? goal_->generation : newest_, script->stages.back().generation);
  script->shown = is_replaying() ? *goal_->then_show : generation_;
  return script;
}

Curve Playback::curve() const {
  return {timeline_->last_problem(), latest_, history_.samples(), !markers_.empty()};
}

void Playback::add_ghost(Curve curve) {
  const auto same = std::find_if(ghosts_.begin(), ghosts_.end(), [&](const Curve& ghost) {
    return !ghost.was_changed && !curve.was_changed && ghost.problem == curve.problem &&
           ghost.settings == curve.settings;
  });
  if (same != ghosts_.end()) {
    if (same->samples.back().generation > curve.samples.back().generation) return;
    ghosts_.erase(same);
  }
  keep_newest(ghosts_, std::move(curve), most_ghosts);
  ++revision_;
}

void Playback::clear_ghosts() {
  ghosts_.clear();
  ++revision_;
}

void Playback::reset() {
  Playback fresh;
  fresh.jobs_ = jobs_;
  fresh.ghosts_ = std::move(ghosts_);
  fresh.revision_ = revision_ + 1;
  *this = std::move(fresh);
}

void Playback::step() {
  const bool was_walking = walking_;
  settle();
  if (was_walking) {
    phase_ = Phase::replacement;
  } else {
    goal_ = Goal{(goal_ ? goal_->generation : generation_) + 1};
  }
}

void Playback::step_phase() {
  if (goal_ && goal_->walk_from) {
    goal_->walk_from = phase_after(*goal_->walk_from, latest_);
  } else if (record_ && !goal_ && phase_ != Phase::replacement) {
    show_phase(phase_after(phase_, record_->plan->settings));
  } else {
    settle();
    goal_ = Goal{(goal_ ? goal_->generation : generation_) + 1, Phase::evaluation};
  }
}

void Playback::step_phase_back() {
  if (!record_ || goal_) return;
  if (phase_ != Phase::evaluation) return show_phase(phase_before(phase_, record_->plan->settings));
  seek(record_->generation - 1);
  phase_ = Phase::replacement;
}

void Playback::show_phase(Phase phase) {
  if (!record_) {
    settle();
    goal_ = Goal{generation_ + 1, phase};
    return;
  }
  phase_ = phase;
  ++revision_;
  if (phase == Phase::replacement) settle();
}

void Playback::seek(std::int64_t generation) {
  settle();
  generation = std::clamp(generation, oldest(), newest_);
  if (generation == (goal_ ? goal_->generation : generation_)) return;
  timeline_->prepare_to_reach(generation);
  goal_ = Goal{.generation = generation, .is_seek = true};
}

void Playback::renew_stops() {
  settle();
  stops_origin_ = milestone();
  publish();
}

bool Playback::change(std::shared_ptr<const Problem> problem, const Settings& settings) {
  if (!is_genetic(settings.method) || settings.seed != latest_.seed ||
      !has_same_layout(*problem_, *problem))
    return false;
  settle();
  if (problem != timeline_->last_problem() || !has_same_course(latest_, settings)) {
    // The label tells what the user did, which is the step from the latest state.
    Marker marker{timeline_->run().generation(),
                  change_label(*timeline_->last_problem(), *problem, latest_, settings)};
    std::optional<Curve> future;
    if (marker.generation < newest_) future = curve();
    timeline_->change(std::move(problem), settings);
    if (future) add_ghost(std::move(*future));
    branch();
    keep_newest(markers_, std::move(marker), most_markers);
    goal_ = Goal{newest_};
  }
  latest_ = settings;
  publish();
  return true;
}

/// Makes the generation at hand the newest one.
void Playback::branch() {
  const std::int64_t here = timeline_->run().generation();
  while (!markers_.empty() && markers_.back().generation >= here) markers_.pop_back();
  if (here == newest_) return;
  seconds_ = milestone().seconds;
  newest_ = here;
  history_.forget_after(here);
  frequencies_.forget_after(here);
  if (stops_origin_.generation > here) stops_origin_ = {};
}

std::int64_t Playback::advance(double seconds, std::int64_t generations) {
  const Stopwatch watch;
  if (generations > 0 && walking_) settle();
  while (goal_ && !has_reached(*goal_)) {
    work();
    if (watch.seconds() >= seconds) break;
  }
  if (goal_) {
    arrive();
    if (goal_ || walking_) return 0;
  }
  const std::int64_t start = timeline_->run().generation();
  const auto left = [&] { return generations - (timeline_->run().generation() - start); };
  if (generations <= 0) return 0;
  while (left() > 0 && stop_here() == Stop::running) {
    if (!work_abroad(left())) work();
    if (remote_islands_ || watch.seconds() >= seconds) break;
  }
  publish();
  return std::min(generations, generation_ - start);
}

void Playback::work() {
  const bool is_new = is_at_newest();
  const double before = timeline_->run().milestone().seconds;
  const bool completed = timeline_->work();
  if (is_new) seconds_ += timeline_->run().milestone().seconds - before;
  const bool held_back = goal_ && goal_->walk_from && has_reached(*goal_);
  if (completed && !held_back) chronicle(false);
  // A walk shows the generation of the parents, which may not have been on show yet.
  if (completed && !held_back && goal_ && goal_->walk_from) publish();
}

/// True if the islands are away in workers, or have just come back.
bool Playback::work_abroad(std::int64_t generations) {
  if (remote_islands_ && (remote_islands_->has_failed() || jobs_ == nullptr)) {
    workers_failed_ = remote_islands_->has_failed();
    remote_islands_ = nullptr;
  }
  if (remote_islands_ && remote_islands_->is_back()) {
    remote_islands_->add_to(history_, seconds_);
    seconds_ += remote_islands_->seconds();
    timeline_->rejoin(std::exchange(remote_islands_, nullptr)->take_states());
    chronicle(true);
    return true;
  }
  if (remote_islands_) return true;
  const auto meeting = worthwhile_meeting(generations);
  if (meeting)
    remote_islands_ =
        std::make_unique<RemoteIslands>(*jobs_, *timeline_->problem(), timeline_->run(), *meeting);
  return meeting.has_value();
}

/// The generation to which workers could breed the islands, if that is allowed and saves time.
std::optional<std::int64_t> Playback::worthwhile_meeting(std::int64_t generations) const {
  const genetic::Run& run = timeline_->run();
  const bool can_travel = latest_.islands > 1 && run.islands()[0].strategy() == nullptr &&
                          is_at_newest() && timeline_->is_between_generations();
  if (jobs_ == nullptr || workers_failed_ || !can_travel) return std::nullopt;
  std::int64_t meeting = run.next_migration();
  if (latest_.generations > 0)
    meeting = std::min(meeting, stops_origin_.generation + latest_.generations);
  const double seconds =
      timeline_->seconds_per_generation() * static_cast<double>(meeting - newest_);
  const double time_left = stops_origin_.seconds + latest_.time_limit - seconds_;
  const bool is_wanted =
      meeting - newest_ <= generations && (latest_.time_limit == 0 || 2 * seconds < time_left);
  if (!is_wanted || seconds / latest_.islands < seconds_to_send(*problem_)) return std::nullopt;
  return meeting;
}

bool Playback::is_at_newest() const {
  return timeline_->run().generation() >= newest_ && !timeline_->has_changes_ahead();
}

bool Playback::has_reached(const Goal& goal) const {
  const genetic::Run& run = timeline_->run();
  return run.generation() >= goal.generation && run.is_initialised() &&
         (goal.generation < newest_ || !timeline_->has_changes_due());
}

/// Shows how far the work on the goal has come. The way to a generation that is sought is not
/// shown.
void Playback::arrive() {
  const Goal goal = *goal_;
  if (!has_reached(goal)) {
    if (!goal.is_seek) publish();
    return;
  }
  goal_.reset();
  phase_ = goal.walk_from.value_or(phase_);
  walking_ = goal.walk_from && phase_ != Phase::replacement && timeline_->record() != nullptr;
  if (walking_) {
    record_ = std::make_unique<GenerationRecord>(*timeline_->record());
    ++revision_;
  } else {
    publish();
  }
  if (goal.then_show) seek(*goal.then_show);
}

/// Comes to rest where the run is: ends a walk through the phases, and calls islands back.
void Playback::settle() {
  remote_islands_ = nullptr;
  if (std::exchange(walking_, false)) publish();
}

/// Adds the run's generation to the curves, if it is new to them.
void Playback::chronicle(bool always) {
  const genetic::Run& run = timeline_->run();
  if (!run.is_initialised() || (run.generation() < newest_)) return;
  newest_ = run.generation();
  frequencies_.add(run);
  if (!always && !history_.keeps(newest_)) return;
  std::vector<Sample> islands;
  for (const genetic::Island& island : run.islands())
    islands.push_back(statistics_of(island.state()));
  add_generation(history_, islands, seconds_);
}

void Playback::publish() {
  const genetic::Run& run = timeline_->run();
  if (timeline_->is_between_generations()) chronicle(true);
  generation_ = run.generation();
  problem_ = timeline_->problem();
  settings_ = timeline_->has_changes_ahead() ? run.settings() : latest_;
  result_ = run.result();
  result_.stop = stop_here();
  result_.seconds = milestone().seconds;
  if (run.is_initialised())
    snapshot_ = std::make_unique<Snapshot>(take_snapshot(run, timeline_->ancestry()));
  const GenerationRecord* record = timeline_->record();
  record_ = record == nullptr ? nullptr : std::make_unique<GenerationRecord>(*record);
  ++revision_;
}

/// The run's own, but with the time that the generation at hand took when it was first bred.
genetic::Milestone Playback::milestone() const {
  genetic::Milestone milestone = timeline_->run().milestone();
  milestone.seconds = seconds_;
  if (milestone.generation < newest_) {
    const std::vector<Sample>& samples = history_.samples();
    const auto sample = std::partition_point(
        samples.begin(), samples.end(),
        [&](const Sample& other) { return other.generation < milestone.generation; });
    if (sample != samples.end()) milestone.seconds = sample->seconds;
  }
  return milestone;
}

Stop Playback::stop_here() const {
  return is_at_newest() ? stop_at(milestone(), latest_, stops_origin_) : Stop::running;
}

std::int64_t Playback::oldest() const { return timeline_ ? timeline_->oldest() : 0; }

}  // namespace stowage::app
