#include "stowage/app/compare/kept_runs.hpp"

#include <algorithm>

#include "stowage/app/playback/changes.hpp"

namespace stowage::app {

bool KeptRuns::can_keep(const Playback& playback) const {
  return playback.is_started() && playback.newest() > 0 && runs_.size() < most && !holds(playback);
}

bool KeptRuns::holds(const Playback& playback) const {
  const std::vector<Sample>& samples = playback.history().samples();
  return !samples.empty() && std::any_of(runs_.begin(), runs_.end(), [&](const KeptRun& run) {
    const Curve& curve = run.curve;
    return curve.problem == playback.problem() && curve.settings == playback.settings() &&
           curve.samples.back().generation == samples.back().generation &&
           curve.samples.back().evaluations == samples.back().evaluations;
  });
}

void KeptRuns::keep(const Playback& playback) {
  if (can_keep(playback)) add(playback.curve(), last_number_ + 1);
}

void KeptRuns::add(Curve curve, int number) {
  std::size_t color = 0;
  const auto has_color = [&](const KeptRun& run) { return run.color == color; };
  while (std::any_of(runs_.begin(), runs_.end(), has_color)) ++color;
  std::string label =
      settings_text(curve.settings) + (curve.was_changed ? " (changed during the run)" : "");
  runs_.push_back({number, std::move(label), std::move(curve), color});
  last_number_ = number;
  ++revision_;
}

void KeptRuns::drop(std::size_t index) {
  runs_.erase(runs_.begin() + static_cast<std::ptrdiff_t>(index));
  ++revision_;
}

}  // namespace stowage::app
