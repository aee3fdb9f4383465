#pragma once

#include "stowage/ui/evolve/evolve_view.hpp"

namespace stowage::ui {

inline void draw_solve_view(app::Application& application) { draw_evolve_view(application); }

}  // namespace stowage::ui
