#pragma once

#include "stowage/app/application.hpp"
#include "stowage/ui/kit/theme.hpp"

namespace stowage::ui {

/// One phase of a generation, told in a sentence and drawn, with the controls to walk through all.
void draw_phase_panel(app::Application& application, ImVec2 size);

}  // namespace stowage::ui
