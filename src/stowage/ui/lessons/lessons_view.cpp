#include "stowage/ui/lessons/lessons_view.hpp"

#include <array>
#include <string>

#include "stowage/ui/compare/study_layout.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/tabs.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/lessons/catalogue.hpp"
#include "stowage/ui/lessons/evidence.hpp"
#include "stowage/ui/lessons/lesson_editor.hpp"
#include "stowage/ui/lessons/lesson_link.hpp"
#include "stowage/ui/lessons/lesson_steps.hpp"
#include "stowage/ui/run/plot_panel.hpp"

namespace stowage::ui {
namespace {

using Step = app::Classroom::Step;

void draw_lesson_commands(app::Application& application) {
  app::Classroom& classroom = application.classroom();
  const app::Lesson& lesson = *classroom.lesson();
  if (icon_button("Copy a link to this lesson", Icon::link)) {
    offer_link(application, "Link to this lesson", [&] { return classroom.fragment(); });
  }
  const bool is_preview = classroom.draft().is_open &&
                          classroom.draft().lesson.title == lesson.title && !classroom.received();
  if (button(is_preview ? "Edit the lesson" : "All lessons",
             {.kind = ButtonKind::quiet, .icon = Icon::book, .show_label = is_preview})) {
    classroom.close();
    classroom.draft().is_open = is_preview;
  }
}

void draw_lesson_text(app::Application& application, ImVec2 size) {
  app::Classroom& classroom = application.classroom();
  const std::string title = classroom.lesson()->title;
  const Panel panel(title, {.size = size}, [&] { draw_lesson_commands(application); });
  if (classroom.lesson() == nullptr) return;
  constexpr auto labels =
      std::to_array<std::string_view>({"Predict and try", "Many seeds", "Answer"});
  auto step = static_cast<std::size_t>(classroom.step());
  if (tabs("Steps of the lesson", step, labels, {.style = TabStyle::segmented, .fill = true})) {
    classroom.set_step(static_cast<Step>(step));
  }
  switch (classroom.step()) {
    case Step::attempt: draw_attempt_step(classroom); break;
    case Step::test: draw_findings(classroom); break;
    case Step::answer: draw_answer_step(application); break;
  }
}

void draw_exhibit(app::Application& application, float height) {
  app::Classroom& classroom = application.classroom();
  if (classroom.lesson() == nullptr) return;
  if (classroom.step() != Step::test) return draw_plot_panel(application, {0, height});
  const Panel panel("Many seeds", {.size = {0, height}, .show_title = false});
  draw_evidence(classroom);
}

void draw_open_lesson(app::Application& application) {
  if (is_phone()) {
    const Pane column("lesson");
    draw_lesson_text(application, {0, fit_content});
    draw_exhibit(application, chart_panel_height());
    return;
  }
  const float widest = px(application.preferences().presenting() ? 372 : 420);
  draw_lesson_text(application, {std::floor(std::min(widest, available().x * 0.44F)), 0});
  ImGui::SameLine();
  draw_exhibit(application, 0);
}

}  // namespace

void draw_lessons_view(app::Application& application) {
  app::Classroom& classroom = application.classroom();
  if (classroom.lesson() != nullptr) {
    draw_open_lesson(application);
  } else if (classroom.draft().is_open) {
    draw_lesson_editor(application);
  } else {
    draw_catalogue(classroom);
  }
  draw_link_dialog(application);
}

void draw_lesson_card(app::Application& application, bool is_embedded) {
  app::Classroom& classroom = application.classroom();
  const app::Lesson* lesson = classroom.lesson();
  const bool is_elsewhere =
      application.view() == app::View::lessons || application.preferences().presenting();
  if (lesson == nullptr || (is_elsewhere && !is_embedded)) return;
  const MirrorGroup region({.role = Role::region, .name = "Lesson"});
  const Pane strip(
      "lesson",
      {.size = {0, fit_content}, .padding = px(12, 6), .background = palette().accent_soft});
  const bool has_room = available().x > px(900);
  if (!has_room) text(lesson->question, {.style = TextStyle::strong});
  Row row;
  if (has_room) text(lesson->question, {.style = TextStyle::strong});
  row.align_right();
  if (is_embedded || !is_phone()) draw_attempt_buttons(classroom, !is_embedded);
  if (is_embedded) return;
  if (button("Back to the lesson", {.kind = ButtonKind::quiet, .icon = Icon::book})) {
    application.set_view(app::View::lessons);
  }
  if (icon_button("Close the lesson", Icon::close)) classroom.close();
}

}  // namespace stowage::ui
