#include "stowage/app/compare/kept_runs.hpp"

#include <algorithm>

#include "stowage/settings/table.hpp"

namespace stowage::app {
namespace {

/// The method, then each setting that is not at its default.
std::string describe(const Settings& settings) {
  const Choices changed = choices_of(settings);
  std::string label;
  for (const Setting& setting : setting_table()) {
    if (!changed.contains(std::string(setting.key))) continue;
    if (setting.key != "method") label.append(", ").append(setting.label).append(" ");
    label += display_text(setting, settings);
  }
  return label;
}

}  // namespace

bool KeptRuns::can_keep(const Playback& playback) const {
  return playback.is_started() && playback.newest() > 0 && runs_.size() < most && !holds(playback);
}

bool KeptRuns::holds(const Playback& playback) const {
  const std::vector<Sample>& samples = playback.history().samples();
  return !samples.empty() && std::any_of(runs_.begin(), runs_.end(), [&](const KeptRun& run) {
    return run.problem == playback.problem() && run.settings == playback.settings() &&
           run.samples.back().generation == samples.back().generation &&
           run.samples.back().evaluations == samples.back().evaluations;
  });
}

void KeptRuns::keep(const Playback& playback) {
  if (!can_keep(playback)) return;
  const std::string changes = playback.markers().empty() ? "" : " (changed on the way)";
  std::size_t color = 0;
  const auto has_color = [&](const KeptRun& run) { return run.color == color; };
  while (std::any_of(runs_.begin(), runs_.end(), has_color)) ++color;
  runs_.push_back({.number = ++last_number_,
                   .label = describe(playback.settings()) + changes,
                   .problem = playback.problem(),
                   .settings = playback.settings(),
                   .samples = playback.history().samples(),
                   .color = color});
}

}  // namespace stowage::app
