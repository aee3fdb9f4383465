#include "stowage/ui/compare/study_controls.hpp"

#include <string>

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/settings/settings_panel.hpp"

namespace stowage::ui {

StudyCommand draw_study_button(std::string_view name, const StudyState& state) {
  if (state.working) {
    const Row row;
    const bool cancelled = button("Cancel", {.icon = Icon::close, .id = name});
    progress_bar("Progress", state.progress);
    return cancelled ? StudyCommand::cancel : StudyCommand::none;
  }
  const bool started = button(name, {.kind = ButtonKind::primary,
                                     .icon = Icon::play,
                                     .disabled = !state.obstacle.empty(),
                                     .id = name});
  if (!state.obstacle.empty()) {
    banner(Tone::warning, "Correct this first: " + std::string(state.obstacle) + ".");
  } else if (!state.failure.empty()) {
    banner(Tone::danger, "That did not work: " + std::string(state.failure) + ".");
  }
  return started ? StudyCommand::start : StudyCommand::none;
}

void draw_stale_warning() {
  banner(Tone::warning, "The problem or the settings have changed since these results.");
}

void draw_folded_settings(app::Application& application, std::string_view title) {
  separator();
  if (disclosure(title)) draw_settings_panel(application);
}

}  // namespace stowage::ui
