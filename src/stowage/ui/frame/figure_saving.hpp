#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// At the end of a frame: hands a figure that the user asked for to the browser, once it is drawn.
void save_requested_figure(app::Application& application);

}  // namespace stowage::ui
