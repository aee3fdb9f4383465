#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The open lesson beside its run or its evidence, a lesson being written, or the list of lessons.
void draw_lessons_view(app::Application& application);

/// The open lesson's question and things to try, as a strip above another view. It draws nothing
/// without a lesson, or on a projector. An embedded strip has no way to other views.
void draw_lesson_card(app::Application& application, bool is_embedded = false);

}  // namespace stowage::ui
