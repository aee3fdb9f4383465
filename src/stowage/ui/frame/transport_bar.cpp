#include "stowage/ui/frame/transport_bar.hpp"

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/slider.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

void draw_buttons(app::Application& application) {
  app::Runner& runner = application.runner();
  const bool running = runner.is_running();
  if (button(running ? "Pause" : "Run", {.kind = ButtonKind::primary,
                                         .icon = running ? Icon::pause : Icon::play,
                                         .disabled = !runner.can_run(),
                                         .tooltip = "Run or pause the method (Space)",
                                         .width = px(88),
                                         .id = "run or pause"})) {
    running ? runner.pause() : application.run();
  }
  const bool labelled = available().x > px(760);
  if (button("Step", {.icon = Icon::step,
                      .disabled = !runner.has_run(),
                      .tooltip = "Step one generation (S)",
                      .show_label = labelled})) {
    application.step();
  }
  if (button("Reset", {.icon = Icon::reset,
                       .tooltip = "Reset to the first generation (R)",
                       .show_label = labelled})) {
    application.reset();
  }
}

void draw_speed(app::Runner& runner) {
  if (runner.background().working()) {
    progress_bar("Progress of the method", runner.background().progress(),
                 px(is_phone() ? 76 : 160));
    return;
  }
  app::Pace& pace = runner.pace();
  int level = pace.level();
  const std::string rate = pace.rate() == 0 ? "full" : grouped(pace.rate()) + "/s";
  if (slider("Speed", level,
             {.maximum = app::Pace::rates.size() - 1,
              .value_text = rate,
              .width = px(is_phone() ? 76 : 110),
              .show_label = !is_phone(),
              .show_value = !is_phone(),
              .disabled = !runner.is_genetic(),
              .tooltip = "Generations a second (+ and −)"})) {
    pace.set_level(level);
  }
}

std::string status_text(app::Application& application) {
  std::string words = "Generation " + std::to_string(application.runner().generation()) + " · ";
  const auto& answer = application.shown();
  if (!answer) {
    return words + (application.workspace().obstacle().empty() ? "no value yet" : "input needed");
  }
  if (!answer->result.has_placement()) return words + verdict(answer->result);
  const Report& report = answer->report;
  const int tightest = report.tightest_dimension;
  return words + "Value " + answer->result.value.grouped() + " · " + verdict(answer->result) +
         " · " + fullness_text(report.placed.size[tightest], report.capacity[tightest]) + " full";
}

/// The search beside the run: its progress, its better placement, or more time for it.
void draw_best_known(app::Application& application) {
  app::BestKnown& best_known = application.best_known();
  const auto best = best_known.answer();
  const auto shown = application.shown();
  if (best_known.search().working()) {
    if (!is_phone()) {
      progress_bar("Search for the best placement", best_known.search().progress(), px(60));
    }
    if (icon_button("Stop searching", Icon::close)) best_known.cancel();
  } else if (best &&
             (best->result.status == Status::feasible || best->result.status == Status::unknown)) {
    if (button("Search longer",
               {.kind = ButtonKind::quiet,
                .icon = Icon::search,
                .tooltip = "Search longer: look for a better placement, or a proof, for 30 s",
                .show_label = false})) {
      best_known.search_longer();
    }
  }
  if (!best || !best->result.has_placement()) return;
  if (application.showing() == app::Showing::best_known) {
    if (is_phone()) return;
    badge(best->result.status == Status::optimal ? Tone::success : Tone::info,
          "Best known placement");
  } else if (!shown || !shown->result.has_placement() || shown->result.value < best->result.value) {
    const std::string hint = "Show the best known placement, worth " + best->result.value.grouped();
    if (button("Take the best",
               {.icon = Icon::check, .tooltip = hint, .show_label = !is_phone()})) {
      application.runner().pause();
      application.set_view(app::View::solve);
      application.show(app::Showing::best_known);
    }
  }
}

}  // namespace

void draw_transport_bar(app::Application& application) {
  // The status has a line of its own wherever it might wrap, which would make the panels jump.
  const bool is_one_line = available().x >= px(1300);
  const auto draw_status = [&] {
    status(status_text(application), application.runner().is_running(),
           {.style = TextStyle::strong});
  };
  {
    Row row;
    draw_buttons(application);
    draw_speed(application.runner());
    if (is_one_line) draw_status();
    row.align_right();
    if (application.view() == app::View::solve) draw_best_known(application);
  }
  if (!is_one_line) draw_status();
}

}  // namespace stowage::ui
