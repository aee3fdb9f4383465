#include "stowage/app/solving/runner.hpp"

#include "stowage/model/input_error.hpp"

namespace stowage::app {
namespace {

/// The work done between two looks at the user's input.
constexpr double slice_seconds = 0.02;

}  // namespace

void Runner::follow(std::shared_ptr<const Problem> problem, const Settings& settings,
                    bool is_revision) {
  if (is_revision && problem == problem_ && settings == settings_) return;
  const bool same_method = settings.method == settings_.method;
  problem_ = std::move(problem);
  settings_ = settings;
  failure_.clear();
  background_.clear();
  answer_ = nullptr;
  answered_revision_ = -1;
  const bool under_way = is_revision && same_method && playback_.is_started() &&
                         playback_.newest() > 0 && playback_.stop() == Stop::running;
  if (under_way && !problem_) {
    playing_ = false;
  } else if (!under_way || !try_change()) {
    reset();
  }
  if (!is_revision) playback_.clear_ghosts();
}

bool Runner::try_change() {
  try {
    return playback_.change(problem_, settings_);
  } catch (const InputError& error) {
    failure_ = error.what();
    playing_ = false;
    return true;
  }
}

void Runner::reset(const Placement& warm_start) {
  if (playback_.newest() > 0) playback_.add_ghost(playback_.curve());
  playing_ = false;
  failure_.clear();
  background_.clear();
  playback_.reset();
  answer_ = nullptr;
  answered_revision_ = -1;
  if (!problem_ || !is_genetic()) return;
  try {
    playback_.start(problem_, settings_, warm_start);
  } catch (const InputError& error) {
    failure_ = error.what();
  }
}

void Runner::replay(const RunScript& script) {
  if (!has_run() || script.stages.back().settings.method != settings_.method) {
    throw InputError("the run was made with another method");
  }
  playing_ = false;
  playback_.replay(script, settings_);
}

void Runner::run() {
  if (!can_run() || is_running()) return;
  if (!is_genetic()) {
    background_.start(problem_, settings_);
    return;
  }
  if (playback_.stop() != Stop::running) playback_.renew_stops();
  playing_ = true;
  pace_.begin(host_.now());
}

void Runner::pause() {
  playing_ = false;
  playback_.interrupt_replay();
  background_.cancel();
}

void Runner::step() {
  playing_ = false;
  if (has_run()) playback_.step();
}

void Runner::step_phase() {
  playing_ = false;
  if (has_run()) playback_.step_phase();
}

void Runner::step_phase_back() {
  playing_ = false;
  if (has_run()) playback_.step_phase_back();
}

void Runner::seek(std::int64_t generation) {
  playing_ = false;
  if (has_run()) playback_.seek(generation);
}

bool Runner::update() {
  if (!has_run()) return false;
  const std::int64_t due = playing_ ? pace_.due(host_.now()) : 0;
  if (due > 0 || playback_.is_busy()) pace_.done(playback_.advance(slice_seconds, due));
  if (!playback_.is_busy() && playback_.stop() != Stop::running) playing_ = false;
  refresh_answer();
  if (playback_.is_busy()) return true;
  if (playing_ && pace_.wait() > 0) host_.wake_after(pace_.wait());
  return playing_ && pace_.wait() == 0;
}

// Adding up a long list takes time, so a running GA gets a new answer only for a new placement.
void Runner::refresh_answer() {
  if (answered_revision_ == playback_.revision()) return;
  const Result& result = playback_.result();
  if (playing_ && answer_ && answer_->problem == playback_.problem() &&
      answer_->result.status == result.status && answer_->result.placement == result.placement) {
    return;
  }
  answer_ = make_answer(playback_.problem(), result);
  answered_revision_ = playback_.revision();
}

std::int64_t Runner::generation() const {
  if (has_run()) return playback_.generation();
  return background_.answer() ? background_.answer()->result.generations : 0;
}

std::shared_ptr<const Answer> Runner::answer() const {
  return has_run() ? answer_ : background_.answer();
}

}  // namespace stowage::app
