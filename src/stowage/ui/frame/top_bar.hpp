#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The name, the file commands, undo, the views and the help, with the dialogs that they open.
void draw_top_bar(app::Application& application);

}  // namespace stowage::ui
