#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Items for a Menu, which save or copy the plan.
void draw_export_items(app::Application& application);

/// The buttons that print the plan, export it and make it the stock.
void draw_hand_on_buttons(app::Application& application);

}  // namespace stowage::ui
