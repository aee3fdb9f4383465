#include "stowage/ui/solve/solve_view.hpp"

#include <algorithm>
#include <array>

#include "stowage/ui/cargo/cargo_panel.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/tabs.hpp"
#include "stowage/ui/settings/settings_panel.hpp"
#include "stowage/ui/solve/fitness_plot.hpp"
#include "stowage/ui/solve/placement_panel.hpp"

namespace stowage::ui {
namespace {

void draw_algorithm_panel(app::Application& application, float width) {
  const Panel panel("Algorithm", {.size = {width, 0}});
  draw_settings_panel(application);
}

/// The fitness plot over the placement. With no run to plot, the picture takes the plot's place.
void draw_results(app::Application& application, float width) {
  const Pane column("results", {.size = {width, 0}});
  const app::Runner& runner = application.runner();
  const bool plots = runner.has_run() && application.showing() == app::Showing::run;
  const bool pictures = !plots && application.shown() &&
                        application.shown()->result.has_placement() && available().y > px(560);
  if (plots) {
    const Panel panel("Fitness", {.size = {0, available().y * 0.54F}, .show_title = false});
    draw_fitness_plot(application, available().y - control_height() - gap() - 1);
    draw_timeline(application);
  } else if (pictures) {
    draw_picture_panel(application, available().y * 0.36F);
  }
  draw_placement_panel(application, !pictures);
}

void draw_three_columns(app::Application& application) {
  const float settings_width = px(available().x > px(1200) ? 272 : 240);
  draw_cargo_panel(application, std::max(px(330), available().x - settings_width - px(540)));
  ImGui::SameLine();
  draw_results(application, available().x - settings_width - gap());
  ImGui::SameLine();
  draw_algorithm_panel(application, 0);
}

/// The results, with one other panel beside them or, on a phone, in their place.
void draw_tabbed(app::Application& application) {
  enum Part : std::size_t { results, cargo, algorithm };
  static std::size_t part = results;
  constexpr auto parts = std::to_array<std::string_view>({"Results", "Cargo", "Algorithm"});
  tabs("Panels", part, parts, {.style = TabStyle::segmented, .fill = is_phone()});
  const float width = is_phone() ? 0 : std::min(px(part == cargo ? 380 : 272), available().x / 2);
  if (part == cargo) draw_cargo_panel(application, width);
  if (part == algorithm) draw_algorithm_panel(application, width);
  if (part != results && is_phone()) return;
  if (part != results) ImGui::SameLine();
  draw_results(application, 0);
}

}  // namespace

void draw_solve_view(app::Application& application) {
  if (available().x >= px(940) && !application.preferences().presenting()) {
    draw_three_columns(application);
  } else {
    draw_tabbed(application);
  }
}

}  // namespace stowage::ui
