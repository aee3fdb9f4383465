#include "stowage/ui/solve/placement_panel.hpp"

#include <array>

#include "stowage/app/what_if/difference.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/tabs.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"
#include "stowage/ui/solve/capacity_tab.hpp"
#include "stowage/ui/solve/report_tab.hpp"
#include "stowage/ui/solve/scenarios_tab.hpp"
#include "stowage/ui/solve/warehouse_picture.hpp"

namespace stowage::ui {
namespace {

enum Tab : std::size_t { picture, report, capacity, scenarios };

/// Says why there is no placement to show. False if there is one.
bool explain_absence_of_answer(app::Application& application) {
  const std::string obstacle = application.workspace().obstacle();
  const auto& answer = application.shown();
  const bool shows_best = application.showing() == app::Showing::best_known;
  const std::string& failure =
      shows_best ? application.best_known().search().failure() : application.runner().failure();
  if (answer && answer->result.has_placement() && failure.empty()) return false;
  if (application.workspace().problem().units.empty()) {
    banner(Tone::warning, "There are no units. Type one, paste cells or open a file.");
  } else if (!obstacle.empty() || !failure.empty()) {
    banner(Tone::warning, capitalised(obstacle.empty() ? failure : obstacle) + ".");
  } else if (!answer) {
    muted("Working on it…");
  } else if (answer->result.status == Status::infeasible) {
    banner(Tone::danger, "No placement can keep all the rules" +
                             (answer->result.reason.empty() ? "" : ": " + answer->result.reason) +
                             ".");
  } else if (answer->result.stop == Stop::refused) {
    banner(Tone::warning, capitalised(answer->result.reason) + ".");
  } else {
    banner(Tone::info,
           "No placement that keeps all the rules has been found so far. One may exist.");
  }
  return true;
}

/// What the last edit did to the best known placement.
void draw_change(app::Application& application) {
  static std::weak_ptr<const app::Answer> told;
  static std::string words;
  const auto& before = application.best_known().previous();
  const auto& after = application.best_known().answer();
  if (application.showing() != app::Showing::best_known || !before || !after ||
      !after->result.has_placement()) {
    return;
  }
  if (told.lock() != after) {
    told = after;
    const app::Difference change = app::difference(*before, *after);
    words = change.came_in.empty() && change.went_out.empty()
                ? "The same units are stored."
                : "In: " + app::list_movements(change.came_in, 5) +
                      ". Out: " + app::list_movements(change.went_out, 5) + ".";
    if (change.gain != Decimal()) {
      words.insert(0, change.gain > Decimal()
                          ? "That change gains " + change.gain.grouped() + ". "
                          : "That change costs " + (-change.gain).grouped() + ". ");
    }
  }
  banner(Tone::info, words);
}

void draw_stop(app::Application& application) {
  const Stop stop = application.shown()->result.stop;
  if (application.showing() != app::Showing::run || stop == Stop::running) return;
  muted("The run has stopped: " + std::string(explain(stop)) + ".");
}

/// A run that was rewound past an edit answers the problem as it was then.
void draw_earlier_problem_note(app::Application& application) {
  const Problem& answered = *application.shown()->problem;
  if (&answered == &application.workspace().problem()) return;
  banner(Tone::warning, "This generation is from before your last edit of the problem.");
}

}  // namespace

void draw_placement_panel(app::Application& application, bool with_picture) {
  static std::size_t tab = picture;
  constexpr auto labels =
      std::to_array<std::string_view>({"Warehouse", "Report", "More space", "Scenarios"});
  const Panel panel("Placement", {.show_title = false});
  const std::size_t first = with_picture ? picture : report;
  std::size_t chosen = std::max(tab, first) - first;
  if (tabs("Placement", chosen, std::span(labels).subspan(first))) tab = chosen + first;
  const Pane body(labels[chosen + first]);
  if (chosen + first == scenarios) {
    draw_scenarios_tab(application);
    return;
  }
  if (explain_absence_of_answer(application)) return;
  draw_earlier_problem_note(application);
  if (chosen + first != capacity) draw_change(application);
  switch (chosen + first) {
    case picture:
      draw_stop(application);
      draw_warehouse_picture(application.shown());
      break;
    case report: draw_report(*application.shown()); break;
    default: draw_capacity_tab(application);
  }
}

void draw_picture_panel(app::Application& application, float height) {
  const Panel panel("Warehouse", {.size = {0, height}, .show_title = false});
  draw_warehouse_picture(application.shown());
}

}  // namespace stowage::ui
