#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Fills the space with only the panels that the link asks for, as in a course page's frame.
void draw_embedded_page(app::Application& application);

}  // namespace stowage::ui
