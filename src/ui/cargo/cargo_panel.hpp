#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The capacity, the cargo table and the commands for its rows.
void draw_cargo_panel(app::Application& application, float width);

}  // namespace stowage::ui
