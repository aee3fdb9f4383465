#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Asks for the recipe of a random problem, and opens that problem.
void draw_generator_dialog(app::Application& application, bool& open);

}  // namespace stowage::ui
