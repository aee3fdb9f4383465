#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The form in which a teacher writes a lesson on the page's problem, beside the settings.
void draw_lesson_editor(app::Application& application);

}  // namespace stowage::ui
