#include "stowage/ui/evolve/evolve_view.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "stowage/ui/cargo/cargo_panel.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/tabs.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/run/hand_pick_panel.hpp"
#include "stowage/ui/run/plot_panel.hpp"
#include "stowage/ui/settings/settings_panel.hpp"
#include "stowage/ui/solve/placement_panel.hpp"

namespace stowage::ui {
namespace {

enum class Side : std::size_t { results, algorithm, cargo, hand_pick, placement };

constexpr auto side_labels =
    std::to_array<std::string_view>({"Results", "Algorithm", "Cargo", "Beat the GA", "Placement"});

Side chosen_side = Side::results;

/// Offers the sides from `first` to `last`, and returns the chosen one of them.
Side draw_side_tabs(Side first, Side last) {
  const auto offset = static_cast<std::size_t>(first);
  const auto labels =
      std::span(side_labels).subspan(offset, static_cast<std::size_t>(last) + 1 - offset);
  std::size_t index = chosen_side < first || chosen_side > last
                          ? 0
                          : static_cast<std::size_t>(chosen_side) - offset;
  if (tabs("Panels", index, labels, {.style = TabStyle::segmented, .fill = true})) {
    chosen_side = static_cast<Side>(offset + index);
  }
  return static_cast<Side>(offset + index);
}

/// The fitness plot over the placement.
void draw_results(app::Application& application, float width) {
  const Pane column("results", {.size = {width, 0}});
  draw_plot_panel(application, {0, std::floor(available().y * 0.6F)});
  draw_placement_panel(application, true);
}

void draw_side(app::Application& application, Side side) {
  if (side == Side::results) return draw_results(application, 0);
  if (side == Side::cargo) return draw_cargo_panel(application, 0);
  if (side == Side::placement) return draw_placement_panel(application, true);
  const Panel panel(side_labels[static_cast<std::size_t>(side)], {.show_title = false});
  side == Side::algorithm ? draw_settings_panel(application) : draw_hand_pick(application);
}

void draw_introduction(app::Application& application) {
  constexpr std::string_view words =
      "Stowage picks the most valuable cargo that fits a warehouse. Press Run to watch the genetic "
      "algorithm (GA) of Mamedova and Khizhnyakova's paper search for it.";
  constexpr std::string_view action = "Paste your own list";
  const Pane strip(
      "introduction",
      {.size = {0, fit_content}, .padding = px(12, 4), .background = palette().accent_soft});
  Row row;
  const float beside = row.width() - text_size(action).x - px(60);
  const float width = is_phone() ? row.width() : beside;
  const TextStyle style = is_phone() ? TextStyle::small : TextStyle::body;
  const ImRect rect = place({width, paragraph_size(words, width, style).y});
  draw_paragraph(rect.Min, words, width, {style});
  publish({.name = words, .rect = rect});
  row.align_right();
  if (!button(action, {.kind = ButtonKind::quiet, .icon = Icon::copy})) return;
  if (is_phone()) {
    application.open_blank();
    application.set_view(app::View::plan);
  } else {
    application.notices().inform(
        "Copy the rows in your spreadsheet, with their headings. Then press Ctrl+V on this page "
        "(Cmd+V on a Mac). You can also drop a file here.");
  }
}

void draw_three_columns(app::Application& application) {
  const float settings_width = px(available().x > px(1200) ? 272 : 240);
  {
    const float width = std::clamp(available().x - settings_width - px(620), px(310), px(420));
    const Pane column("side", {.size = {width, 0}});
    draw_side(application, draw_side_tabs(Side::cargo, Side::hand_pick));
  }
  ImGui::SameLine();
  draw_results(application, available().x - settings_width - gap());
  ImGui::SameLine();
  const Panel panel("Algorithm");
  draw_settings_panel(application);
}

/// The plot at full height, with one other panel beside it.
void draw_two_columns(app::Application& application) {
  {
    const bool is_wide = chosen_side == Side::cargo || chosen_side == Side::placement;
    const float width = std::min(px(is_wide ? 400 : 316), available().x * (is_wide ? 0.5F : 0.44F));
    const Pane column("side", {.size = {std::floor(width), 0}});
    draw_side(application, draw_side_tabs(Side::algorithm, Side::placement));
  }
  ImGui::SameLine();
  draw_plot_panel(application);
}

}  // namespace

void draw_evolve_view(app::Application& application) {
  const bool presenting = application.preferences().presenting();
  // A phone needs the room once the visitor has started.
  const bool has_room =
      !is_phone() || (chosen_side == Side::results && application.runner().generation() == 0);
  if (has_room && !presenting && !application.workspace().document().is_own &&
      application.classroom().lesson() == nullptr) {
    draw_introduction(application);
  }
  if (is_phone()) {
    draw_side(application, draw_side_tabs(Side::results, Side::hand_pick));
  } else if (available().x >= px(940) && !presenting) {
    draw_three_columns(application);
  } else {
    draw_two_columns(application);
  }
}

}  // namespace stowage::ui
