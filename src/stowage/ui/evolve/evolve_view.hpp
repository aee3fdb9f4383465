#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Cargo, fitness, the run's placement and settings, laid out to suit the window.
void draw_evolve_view(app::Application& application);

}  // namespace stowage::ui
