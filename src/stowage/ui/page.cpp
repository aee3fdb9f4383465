#include "stowage/ui/page.hpp"

#include "stowage/ui/compare/compare_view.hpp"
#include "stowage/ui/embedded_page.hpp"
#include "stowage/ui/evolve/evolve_view.hpp"
#include "stowage/ui/frame/figure_saving.hpp"
#include "stowage/ui/frame/shortcuts.hpp"
#include "stowage/ui/frame/top_bar.hpp"
#include "stowage/ui/frame/transport_bar.hpp"
#include "stowage/ui/import/import_dialog.hpp"
#include "stowage/ui/inspect/inspect_view.hpp"
#include "stowage/ui/kit/frame.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/mirror.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/theme.hpp"
#include "stowage/ui/lessons/lessons_view.hpp"
#include "stowage/ui/plan/plan_view.hpp"

namespace stowage::ui {
namespace {

void apply_preferences(const app::Preferences& preferences) {
  constexpr float presentation_scale = 1.35F;
  const auto theme = static_cast<Theme>(preferences.theme());
  const float scale = static_cast<float>(preferences.text_size()) / 100 *
                      (preferences.presenting() ? presentation_scale : 1);
  if (appearance().theme == theme && appearance().text_scale == scale &&
      appearance().presenting == preferences.presenting())
    return;
  appearance() = {theme, scale, preferences.presenting()};
  request_layout();
}

Tone tone_of(app::Notice::Kind kind) {
  if (kind == app::Notice::Kind::error || kind == app::Notice::Kind::refusal) return Tone::danger;
  return kind == app::Notice::Kind::confirmation ? Tone::success : Tone::info;
}

void draw_notices(app::Notices& notices) {
  for (std::size_t index = 0; index < notices.all().size(); ++index) {
    const IdScope scope(index);
    const app::Notice& notice = notices.all()[index];
    if (banner(tone_of(notice.kind), notice.text, {.dismissible = true}).dismissed) {
      notices.dismiss(index);
    }
  }
}

void draw_view(app::Application& application) {
  switch (application.view()) {
    case app::View::plan:
      if (application.classroom().hides_optimum()) {
        banner(Tone::info, "The lesson on this problem hides its best plan.");
      } else {
        draw_plan_view(application);
      }
      break;
    case app::View::evolve: draw_evolve_view(application); break;
    case app::View::inspect: draw_inspect_view(application); break;
    case app::View::compare: draw_compare_view(application); break;
    case app::View::lessons: draw_lessons_view(application); break;
  }
}

}  // namespace

void draw_page(app::Application& application) {
  application.set_paste_target({});
  if (!application.host().panels().empty()) {
    const Pane body("body", {.padding = px(8, 8)});
    draw_notices(application.notices());
    draw_embedded_page(application);
  } else {
    draw_top_bar(application);
    const Pane body("body", {.padding = px(is_phone() ? 8 : 12, 0)});
    const bool is_plan = application.view() == app::View::plan;
    if (!is_plan) draw_transport_bar(application);
    draw_notices(application.notices());
    if (!is_plan) draw_lesson_card(application);
    const Pane view("view", {.size = {0, available().y - px(is_phone() ? 8 : 12)}});
    draw_view(application);
  }
  draw_import_dialog(application);
  follow_shortcuts(application);
  save_requested_figure(application);
  apply_preferences(application.preferences());
}

}  // namespace stowage::ui
