#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The run's best, mean and worst fitness against the optimum. A `height` of 0 fills the space.
void draw_fitness_plot(app::Application& application, float height = 0);

/// A slider that takes the run back to any of its generations.
void draw_timeline(app::Application& application);

}  // namespace stowage::ui
