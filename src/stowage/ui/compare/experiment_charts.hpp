#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "stowage/app/compare/live_experiment.hpp"

/// Each chart fills the space that is left, and needs an experiment that has been started.
namespace stowage::ui {

/// The levels of a factor as people read them. Its level changes once in `stride` arms.
std::vector<std::string> level_labels(const Experiment& experiment, const Factor& factor,
                                      std::size_t stride);

/// The median and the middle half of the best value so far, for `count` arms from `first`.
void draw_bands(const app::LiveExperiment& live, std::size_t first, std::size_t count);

/// Each arm's success rate with its interval.
void draw_success_rates(const app::LiveExperiment& live);

/// The arms of two factors as a heat map, with a row for each level of the first. Returns the row
/// that was clicked.
std::optional<std::size_t> draw_arm_grid(const app::LiveExperiment& live, bool shows_success,
                                         std::size_t marked_row);

}  // namespace stowage::ui
