#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// What the last edit did to the plan, or that a better plan than the one held is known.
void draw_change_note(app::Application& application);

}  // namespace stowage::ui
