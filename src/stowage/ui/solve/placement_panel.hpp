#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The placement on show, under tabs: its picture (unless that is drawn elsewhere), its report,
/// what space is worth, and scenarios.
void draw_placement_panel(app::Application& application, bool with_picture);

/// The picture alone, as a panel of the given height.
void draw_picture_panel(app::Application& application, float height);

}  // namespace stowage::ui
