#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Says why there is no plan, and for rules that clash offers a way out.
/// Returns whether the user asks to see the first cell that is wrong.
bool draw_no_plan(app::Application& application);

}  // namespace stowage::ui
