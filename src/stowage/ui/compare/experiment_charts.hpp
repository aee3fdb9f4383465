#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "stowage/app/compare/live_experiment.hpp"

/// Each chart fills the space that is left, and needs an experiment that has been started.
namespace stowage::ui {

/// What a chart needs to know beside the runs.
struct ExperimentLook {
  std::string problem_name{};
  bool shows_optimum = true;
  std::optional<double> greedy{};
  bool zoomed = false;  ///< The bands leave out their first rise.
};

/// For a saved figure: the problem, the seeds and the settings of the first arm.
std::string experiment_caption(const Experiment& experiment, const std::string& problem_name);

/// The levels of a factor as people read them. Its level changes once in `stride` arms.
std::vector<std::string> level_labels(const Experiment& experiment, const Factor& factor,
                                      std::size_t stride);

/// The median and the middle half of the best value so far, for `count` arms from `first`.
void draw_bands(const app::LiveExperiment& live, std::size_t first, std::size_t count,
                const ExperimentLook& look);

/// For the same arms, the share of runs that have succeeded after each number of evaluations.
void draw_target_curves(const app::LiveExperiment& live, std::size_t first, std::size_t count,
                        const ExperimentLook& look);

/// Each arm's success rate with its interval.
void draw_success_rates(const app::LiveExperiment& live, const ExperimentLook& look);

/// The arms of two factors as a heat map, with a row for each level of the first. Returns the row
/// that was clicked.
std::optional<std::size_t> draw_arm_grid(const app::LiveExperiment& live, bool shows_success,
                                         std::size_t marked_row, const ExperimentLook& look);

}  // namespace stowage::ui
