#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The open lesson beside its run and its evidence, or else the list of lessons.
void draw_lessons_view(app::Application& application);

/// The open lesson's question and things to try, as a strip above another view. Draws nothing
/// without a lesson.
void draw_lesson_card(app::Application& application);

}  // namespace stowage::ui
