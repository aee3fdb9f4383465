#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Edits what is rarely needed: the name, dimensions, warehouses, groups and the horizon.
void draw_layout_dialog(app::Application& application, bool& open);

}  // namespace stowage::ui
