#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Cargo, fitness, placement and settings, laid out to suit the window.
void draw_solve_view(app::Application& application);

}  // namespace stowage::ui
