#pragma once

#include <memory>
#include <string>

#include "stowage/app/playback/playback.hpp"
#include "stowage/app/solving/background_solve.hpp"
#include "stowage/app/solving/pace.hpp"

namespace stowage::app {

/// The method that the user chose, under Run, Pause, Step and Reset. A GA runs on the page, where
/// it can be watched; any other method runs in a worker.
class Runner {
 public:
  Runner(Host& host, JobBoard& jobs)
      : host_(host), background_(jobs, BackgroundSolve::Cores::all) {}

  /// Turns to `problem`, which is null while it or the settings must be mended. If it `is_revision`
  /// of the last, a GA that is under way goes on under the change; otherwise it starts afresh.
  void follow(std::shared_ptr<const Problem> problem, const Settings& settings, bool is_revision);

  void run();
  void pause();
  void step();
  void step_phase();
  void step_phase_back();
  void seek(std::int64_t generation);
  /// Goes back to the first population, which holds `warm_start` if there is one. The run so far
  /// stays as a ghost.
  void reset(const Placement& warm_start = {});
  /// Repeats a run that ended with the present problem. Throws InputError if it cannot.
  void replay(const RunScript& script);

  /// True while there is work for the next frame.
  bool update();

  bool can_run() const { return problem_ && failure().empty(); }
  bool is_genetic() const { return stowage::is_genetic(settings_.method); }
  /// Whether there is a GA run to look at.
  bool has_run() const { return can_run() && playback_.is_started(); }
  bool is_running() const { return playing_ || playback_.is_replaying() || background_.working(); }
  /// Why the method cannot run, such as the memory budget; otherwise empty.
  const std::string& failure() const { return failure_.empty() ? background_.failure() : failure_; }
  std::int64_t generation() const;
  /// The method's own best so far; null if it has none, or while the problem must be mended.
  std::shared_ptr<const Answer> answer() const;

  const Playback& playback() const { return playback_; }
  Playback& playback() { return playback_; }
  const BackgroundSolve& background() const { return background_; }
  Pace& pace() { return pace_; }

 private:
  bool try_change();
  void refresh_answer();

  Host& host_;
  Playback playback_;
  BackgroundSolve background_;
  Pace pace_;
  std::shared_ptr<const Problem> problem_;
  Settings settings_;
  bool playing_ = false;
  std::string failure_;
  std::shared_ptr<const Answer> answer_;
  std::int64_t answered_revision_ = -1;
};

}  // namespace stowage::app
