#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The Save button, with all the ways to take the problem or the placement out of the page.
void draw_save_menu(app::Application& application, bool labelled);

}  // namespace stowage::ui
