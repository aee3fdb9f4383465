#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Draws the whole page from the application's state, and issues the user's commands to it.
void draw_page(app::Application& application);

}  // namespace stowage::ui
