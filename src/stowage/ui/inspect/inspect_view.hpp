#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The inside of the genetic algorithm: a generation's phases, the population and its history.
void draw_inspect_view(app::Application& application);

}  // namespace stowage::ui
