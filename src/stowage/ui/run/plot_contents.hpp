#pragma once

#include <string>
#include <vector>

#include "stowage/app/application.hpp"
#include "stowage/ui/kit/chart.hpp"

namespace stowage::ui {

struct PlotLine {
  std::string name{};
  std::size_t count = 0;  ///< At least 1.
  PointAt point{};
  Color color = 0;
  Stroke stroke = Stroke::solid;
  float width = 2;
  const std::vector<app::Sample>* samples = nullptr;  ///< Null for a baseline.
};

/// A value that is drawn as a line across the plot.
struct PlotLevel {
  std::string name{};
  double value = 0;
  Color color = 0;
  Stroke stroke = Stroke::dashed;
  float width = 1.2F;
  bool stretches_axis = true;

  [[nodiscard]] SeriesStyle style() const {
    return {.name = name,
            .color = color,
            .stroke = stroke,
            .size = width,
            .stretches_y_axis = stretches_axis};
  }
};

/// What the fitness plot compares in this frame. It points into the application's state.
struct PlotContents {
  double app::Sample::*figure = &app::Sample::best;
  bool by_evaluations = false;
  bool shows_population = true;  ///< Whether the run's mean and spread are drawn too.
  double least_x = 0;
  std::string remark{};            ///< Why the run stopped, or what the baselines cost.
  std::vector<PlotLine> curves{};  ///< The run's own comes last.
  std::vector<PlotLevel> levels{};

  [[nodiscard]] double x_of(const app::Sample& sample) const {
    return static_cast<double>(by_evaluations ? sample.evaluations : sample.generation);
  }
  /// All figures of each generation of each run, then the baselines and the levels.
  [[nodiscard]] io::Sheet sheet() const;
};

PlotContents plot_contents(app::Application& application);

/// The value of greedy, of the pick by hand, and the optimum or the two values it lies between.
std::vector<PlotLevel> plot_levels(app::Application& application);

}  // namespace stowage::ui
