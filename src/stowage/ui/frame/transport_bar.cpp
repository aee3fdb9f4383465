#include "stowage/ui/frame/transport_bar.hpp"

#include <string>
#include <vector>

#include "stowage/io/text/unicode.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/slider.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

void draw_buttons(app::Runner& runner, bool labelled) {
  const bool running = runner.is_running();
  if (button(running ? "Pause" : "Run", {.kind = ButtonKind::primary,
                                         .icon = running ? Icon::pause : Icon::play,
                                         .disabled = !runner.can_run(),
                                         .tooltip = "Run or pause the method (Space)",
                                         .width = px(88),
                                         .id = "run or pause"})) {
    running ? runner.pause() : runner.run();
  }
  if (button("Step", {.icon = Icon::step,
                      .disabled = !runner.has_run(),
                      .tooltip = "Step one generation (S)",
                      .show_label = labelled})) {
    runner.step();
  }
  if (button("Reset", {.icon = Icon::reset,
                       .tooltip = "Reset to the first generation (R)",
                       .show_label = labelled})) {
    runner.reset();
  }
}

void draw_speed(app::Runner& runner, bool labelled) {
  const float width = px(labelled ? 110 : 76);
  if (runner.background().working()) {
    progress_bar("Progress of the method", runner.background().progress(), width);
    return;
  }
  app::Pace& pace = runner.pace();
  int level = pace.level();
  const std::string rate = pace.rate() == 0 ? "full" : grouped(pace.rate()) + "/s";
  if (slider("Speed", level,
             {.maximum = app::Pace::rates.size() - 1,
              .value_text = rate,
              .width = width,
              .show_label = !is_phone(),
              .show_value = labelled,
              .disabled = !runner.is_genetic(),
              .tooltip = "Generations a second (+ and −)"})) {
    pace.set_level(level);
  }
}

/// The most important first.
std::vector<std::string> status_parts(app::Application& application) {
  const app::Runner& runner = application.runner();
  const std::string generation = "Generation " + std::to_string(runner.generation());
  const auto& answer = application.shown();
  if (!answer) {
    return {generation,
            application.workspace().obstacle().empty() ? "no value yet" : "input needed"};
  }
  if (!answer->result.has_placement()) {
    const bool is_starting = runner.has_run() && runner.playback().snapshot() == nullptr;
    return {generation, is_starting ? "no value yet" : verdict(answer->result)};
  }
  std::vector<std::string> parts{generation, "Value " + answer->result.value.grouped()};
  if (!application.classroom().hides_optimum()) parts.push_back(verdict(answer->result));
  const Report& report = answer->report;
  const int tightest = report.tightest_dimension;
  parts.push_back(fullness_text(report.placed.size[tightest], report.capacity[tightest]) + " full");
  return parts;
}

/// Leaves out the last parts where they would not fit in `room`.
void draw_status(app::Application& application, float room) {
  std::vector<std::string> parts = status_parts(application);
  while (parts.size() > 2 && text_size(io::join(parts, " · "), TextStyle::strong).x > room) {
    parts.pop_back();
  }
  status(io::join(parts, " · "), application.runner().is_running(), {.style = TextStyle::strong});
}

/// To the lesson where its strip is not shown, or else from Evolve to the plan.
void draw_way_out(app::Application& application, bool labelled) {
  app::Classroom& classroom = application.classroom();
  const app::View view = application.view();
  if (application.preferences().presenting()) {
    if (classroom.lesson() != nullptr && view != app::View::lessons &&
        button("Back to the lesson", {.icon = Icon::book})) {
      application.set_view(app::View::lessons);
    }
  } else if (view == app::View::evolve && !classroom.hides_optimum() &&
             button("See the best plan", {.icon = Icon::check,
                                          .tooltip = "Go to Plan, which shows the best placement "
                                                     "that any method has found",
                                          .show_label = labelled})) {
    application.runner().pause();
    application.set_view(app::View::plan);
  }
}

}  // namespace

void draw_transport_bar(app::Application& application, bool is_embedded) {
  // The status has a line of its own wherever it might wrap, which would make the panels jump. On
  // a projector the plot needs that line more.
  const bool presenting = application.preferences().presenting();
  const bool is_one_line = presenting ? !is_phone() : available().x >= px(1240);
  const bool labelled = available().x > px(presenting ? 1300 : 760);
  {
    Row row;
    draw_buttons(application.runner(), labelled);
    draw_speed(application.runner(), labelled);
    const bool has_way_out = presenting ? application.classroom().lesson() != nullptr &&
                                              application.view() != app::View::lessons
                                        : application.view() == app::View::evolve;
    if (is_one_line) draw_status(application, row.remaining() - (has_way_out ? px(172) : 0));
    row.align_right();
    if (!is_embedded) draw_way_out(application, labelled);
  }
  if (!is_one_line) draw_status(application, FLT_MAX);
}

}  // namespace stowage::ui
