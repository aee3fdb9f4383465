#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The capacity, the cargo table and the commands for its rows. It is as wide as its columns
/// need, up to `most_width`; 0 fills the space.
void draw_cargo_panel(app::Application& application, float most_width);

}  // namespace stowage::ui
