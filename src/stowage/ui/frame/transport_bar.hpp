#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Run, Pause, Step, Reset and the speed, with the status of the placement on show.
void draw_transport_bar(app::Application& application, bool is_embedded = false);

}  // namespace stowage::ui
