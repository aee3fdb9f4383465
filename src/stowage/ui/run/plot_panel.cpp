#include "stowage/ui/run/plot_panel.hpp"

#include <algorithm>

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/slider.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/run/fitness_plot.hpp"
#include "stowage/ui/run/front_plot.hpp"

namespace stowage::ui {
namespace {

/// A slider that takes the run back to any of its generations. It leaves `kept` of the row free.
void draw_timeline(app::Runner& runner, const Row& row, float kept) {
  const app::Playback& playback = runner.playback();
  const std::int64_t oldest = runner.has_run() ? playback.oldest() : 0;
  const std::int64_t newest = runner.has_run() ? playback.newest() : 0;
  const std::int64_t now = runner.has_run() ? playback.generation() : 0;
  const std::string place = grouped(now) + " of " + grouped(newest);
  const float room = row.remaining() - kept;
  const bool shows_value = room > px(330);
  if (shows_value && icon_button("Back one generation", Icon::step_back, now <= oldest)) {
    runner.seek(now - 1);
  }
  // The slider makes room for its value by itself, and the track must not move meanwhile.
  const float value_width = std::max(px(56), text_size(place).x + gap());
  const float widest_value =
      std::max(px(56), text_size(grouped(newest) + " of " + grouped(newest)).x + gap());
  const float track = row.remaining() - kept - text_size("Timeline").x - 2 * gap() -
                      (shows_value ? widest_value + gap() : 0) - 1;
  auto generation = static_cast<double>(now);
  if (slider(
          "Timeline", generation,
          {.minimum = static_cast<double>(oldest),
           .maximum = static_cast<double>(std::max(newest, oldest + 1)),
           .step = 1,
           .value_text = place,
           .width = std::max(track, px(48)),
           .show_value = shows_value,
           .disabled = newest == oldest,
           .tooltip = "Drag back, change a setting and run on: the old curve stays to compare"})) {
    runner.seek(static_cast<std::int64_t>(generation));
  }
  if (shows_value) ui::place({widest_value - value_width, 1});
}

void draw_plot_choices(app::Application& application) {
  app::Classroom::PlotChoices& choices = application.classroom().plot();
  checkbox("Zoom", choices.zoomed, {.tooltip = "Fit the vertical axis to the curves"});
  checkbox(
      "Baselines", choices.baselines,
      {.tooltip = "Add random search, hill climbing and simulated annealing. Each gets as many "
                  "evaluations as this run has had."});
  app::Playback& playback = application.runner().playback();
  if (icon_button("Remove the earlier curves", Icon::trash, playback.ghosts().empty())) {
    playback.clear_ghosts();
  }
}

}  // namespace

void draw_plot_panel(app::Application& application, ImVec2 size) {
  const Panel panel("Fitness", {.size = size, .show_title = false});
  const bool has_choices = !shows_front(application);
  const float choices_width = text_size("ZoomBaselines").x + control_height() + px(76);
  const bool wraps = has_choices && available().x < choices_width + px(150);
  const float controls = (control_height() + gap()) * (wraps ? 2 : 1);
  draw_fitness_plot(application, std::max(px(110), available().y - controls - 1));
  const Row row;
  draw_timeline(application.runner(), row, has_choices && !wraps ? choices_width : 0);
  if (has_choices) draw_plot_choices(application);
}

}  // namespace stowage::ui
