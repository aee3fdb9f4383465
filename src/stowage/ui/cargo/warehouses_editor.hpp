#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The table of warehouses, and below it what holds for the whole list: its name, currency,
/// dimensions and horizon.
void draw_warehouses_editor(app::Application& application);

/// Has the editor put the cursor in a cell when it is next drawn.
void show_in_warehouses_editor(app::Cell cell);

}  // namespace stowage::ui
