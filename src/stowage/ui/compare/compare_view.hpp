#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Kept runs, the methods side by side, experiments and tuning, each under a tab.
void draw_compare_view(app::Application& application);

}  // namespace stowage::ui
