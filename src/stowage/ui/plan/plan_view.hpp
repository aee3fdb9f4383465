#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The list, its warehouses and its rules beside the best known plan, laid out to suit the window.
void draw_plan_view(app::Application& application);

}  // namespace stowage::ui
