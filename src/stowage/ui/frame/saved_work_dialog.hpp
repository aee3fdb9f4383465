#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Lists the work that this browser keeps, to open or delete.
void draw_saved_work_dialog(app::Application& application, bool& open);

}  // namespace stowage::ui
