#pragma once

#include "stowage/app/application.hpp"

/// The tabs of the Compare view. Each has a file of its own.
namespace stowage::ui {

void draw_runs_tab(app::Application& application);
void draw_methods_tab(app::Application& application);
void draw_experiment_tab(app::Application& application);
void draw_tuning_tab(app::Application& application);

}  // namespace stowage::ui
