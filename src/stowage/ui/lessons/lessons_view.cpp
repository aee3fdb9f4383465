#include "stowage/ui/lessons/lessons_view.hpp"

#include <array>
#include <utility>

#include "stowage/ui/compare/study_layout.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/tabs.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/lessons/catalogue.hpp"
#include "stowage/ui/lessons/evidence.hpp"
#include "stowage/ui/solve/fitness_plot.hpp"

namespace stowage::ui {
namespace {

/// What stands beside the lesson's text.
struct Exhibit {
  enum : std::size_t { one_run, many_seeds };

  const app::Lesson* lesson = nullptr;
  std::size_t tab = one_run;
  bool comes_into_view = false;  ///< Where it lies below the text, as on a phone.
};

Exhibit exhibit;

void attempt_button(app::Classroom& classroom, std::size_t index, std::string_view help) {
  const app::Attempt& attempt = classroom.lesson()->attempts[index];
  const bool is_current = !attempt.by_phase && classroom.is_current(index);
  if (button(attempt.label, {.kind = is_current ? ButtonKind::primary : ButtonKind::normal,
                             .icon = attempt.by_phase ? Icon::step : Icon::play,
                             .tooltip = help})) {
    classroom.attempt(index);
    exhibit = {.lesson = classroom.lesson(), .comes_into_view = true};
  }
}

void draw_text_of(app::Classroom& classroom) {
  const app::Lesson& lesson = *classroom.lesson();
  text(lesson.question, {.style = TextStyle::heading});
  text(lesson.background);
  separator();
  for (std::size_t index = 0; index < lesson.attempts.size(); ++index) {
    space(px(2));
    {
      Row row;
      attempt_button(classroom, index, {});
      row.align_right();
      if (const std::optional<Decimal>& value = classroom.value_of(index)) {
        badge(Tone::neutral, "Reached " + value->grouped());
      }
    }
    muted(lesson.attempts[index].look_for);
  }
  separator();
  if (disclosure("The answer")) text(lesson.answer);
}

void draw_navigation(app::Classroom& classroom) {
  const std::vector<app::Lesson>& lessons = app::lessons();
  const std::size_t index = classroom.lesson() - lessons.data();
  Row row;
  if (button("All lessons", {.kind = ButtonKind::quiet, .icon = Icon::book})) classroom.close();
  row.align_right();
  if (icon_button("Copy a link to this lesson", Icon::link)) classroom.copy_link();
  if (icon_button("Previous lesson", Icon::chevron_left, index == 0)) {
    classroom.open(lessons[index - 1]);
  }
  muted(std::to_string(index + 1) + " of " + std::to_string(lessons.size()));
  if (icon_button("Next lesson", Icon::chevron_right, index + 1 == lessons.size())) {
    classroom.open(lessons[index + 1]);
  }
}

void draw_exhibit(app::Application& application) {
  app::Classroom& classroom = application.classroom();
  if (exhibit.lesson != classroom.lesson()) exhibit = {.lesson = classroom.lesson()};
  if (std::exchange(exhibit.comes_into_view, false)) ImGui::SetScrollY(ImGui::GetScrollMaxY());
  const bool grows = is_phone() && exhibit.tab == Exhibit::many_seeds;
  const Panel panel("What happens",
                    {.size = {0, grows ? fit_content : chart_panel_height()}, .show_title = false});
  constexpr auto labels = std::to_array<std::string_view>({"One run", "Many seeds"});
  if (tabs("Runs to show", exhibit.tab, labels) && exhibit.tab == Exhibit::many_seeds &&
      !classroom.evidence().experiment()) {
    classroom.gather_evidence();
  }
  if (exhibit.tab == Exhibit::many_seeds) {
    draw_evidence(classroom);
  } else if (application.runner().is_genetic()) {
    draw_fitness_plot(application);
  } else {
    const auto answer = application.runner().answer();
    const bool placed = answer && answer->result.has_placement();
    draw_invitation(placed ? "Value " + answer->result.value.grouped() : "No curve",
                    "This method has no generations to plot. Solve shows what it stores.");
  }
}

}  // namespace

void draw_lessons_view(app::Application& application) {
  app::Classroom& classroom = application.classroom();
  if (classroom.lesson() != nullptr) draw_navigation(classroom);
  if (classroom.lesson() == nullptr) return draw_catalogue(classroom);
  draw_beside(
      classroom.lesson()->title, [&] { draw_text_of(classroom); },
      [&] { draw_exhibit(application); }, 400);
}

void draw_lesson_card(app::Application& application) {
  app::Classroom& classroom = application.classroom();
  const app::Lesson* lesson = classroom.lesson();
  if (lesson == nullptr || application.view() == app::View::lessons) return;
  const MirrorGroup region({.role = Role::region, .name = "Lesson"});
  const Pane strip(
      "lesson",
      {.size = {0, fit_content}, .padding = px(12, 8), .background = palette().accent_soft});
  const bool has_room = available().x > px(900);
  if (!has_room) text(lesson->question, {.style = TextStyle::strong});
  Row row;
  if (has_room) text(lesson->question, {.style = TextStyle::strong});
  row.align_right();
  for (std::size_t index = 0; index < lesson->attempts.size() && !is_phone(); ++index) {
    attempt_button(classroom, index, lesson->attempts[index].look_for);
  }
  if (button("Back to the lesson",
             {.kind = ButtonKind::quiet, .icon = Icon::book, .show_label = is_phone()})) {
    application.set_view(app::View::lessons);
  }
  if (icon_button("Close the lesson", Icon::close)) classroom.close();
}

}  // namespace stowage::ui
