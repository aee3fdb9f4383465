#include "stowage/ui/solve/fitness_plot.hpp"

#include <algorithm>

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/chart.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/slider.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

using Samples = std::vector<app::Sample>;

PointAt curve(const Samples& samples, double app::Sample::*figure) {
  return [&samples, figure](std::size_t index) {
    return Point{static_cast<double>(samples[index].generation), samples[index].*figure};
  };
}

void draw_islands(Chart& chart, const app::History& history) {
  const Samples& samples = history.samples();
  for (std::size_t island = 0; island < history.island_curves().size(); ++island) {
    const std::vector<double>& bests = history.island_curves()[island];
    const std::string name = "Island " + std::to_string(island + 1);
    chart.line(std::min(samples.size(), bests.size()),
               [&](std::size_t index) {
                 return Point{static_cast<double>(samples[index].generation), bests[index]};
               },
               {.name = name, .color = series_color(island + 3), .size = 1});
  }
}

void draw_run(Chart& chart, const app::Playback& playback) {
  for (const app::History& ghost : playback.ghosts()) {
    chart.line(ghost.samples().size(), curve(ghost.samples(), &app::Sample::best),
               {.name = &ghost == &playback.ghosts().back() ? "Before the rewind" : "",
                .color = palette().grey,
                .stroke = Stroke::ghost});
  }
  const Samples& samples = playback.history().samples();
  chart.band(samples.size(),
             [&](std::size_t index) {
               const app::Sample& sample = samples[index];
               return Spread{static_cast<double>(sample.generation), sample.worst, sample.best};
             },
             {.name = "Worst to best", .color = palette().sky});
  draw_islands(chart, playback.history());
  for (const auto& [name, figure, color] :
       {std::tuple("Mean", &app::Sample::mean, palette().orange),
        std::tuple("Best", &app::Sample::best, palette().blue)}) {
    const PointAt point = curve(samples, figure);
    chart.line(samples.size(), point, {.name = name, .color = color});
    if (samples.size() == 1) chart.points(1, point, {.color = color});
  }
  for (const app::Marker& marker : playback.markers()) {
    chart.marker(static_cast<double>(marker.generation), marker.label);
  }
  if (playback.generation() < playback.newest()) {
    chart.vertical_line(static_cast<double>(playback.generation()), {.color = palette().text});
  }
}

/// The optimum where it is proved; otherwise the two values between which it lies.
void draw_optimum(Chart& chart, const Result& best) {
  if (!best.has_placement()) return;
  const bool proved = best.status == Status::optimal;

  chart.horizontal_line(best.value.to_double(), {.name = proved ? "Optimum" : "Best known",
                                                 .color = palette().green,
                                                 .stroke = Stroke::dashed});
  if (proved) return;
  chart.horizontal_line(best.bound.to_double(),
                        {.name = "Upper bound", .color = palette().grey, .stroke = Stroke::dashed});
}

}  // namespace

void draw_fitness_plot(app::Application& application, float height) {
  const app::Runner& runner = application.runner();
  Chart chart("Fitness by generation",
              {.size = {0, height},
               .x = {.title = "Generation", .minimum = 0, .at_least = 20, .whole = true},
               .y = {.title = "Fitness"},
               .description = "The best, mean and worst fitness of each generation",
               .empty_text = "The curves appear once the problem can be solved."});
  if (!runner.has_run()) return;
  draw_run(chart, runner.playback());
  if (const auto& best = application.best_known().answer()) draw_optimum(chart, best->result);
}

void draw_timeline(app::Application& application) {
  app::Runner& runner = application.runner();
  const app::Playback& playback = runner.playback();
  const std::int64_t oldest = runner.has_run() ? playback.oldest() : 0;
  const std::int64_t newest = runner.has_run() ? playback.newest() : 0;
  const std::int64_t now = runner.generation();
  const auto go_to = [&](std::int64_t generation) {
    application.show(app::Showing::run);
    runner.seek(generation);
  };
  Row row;
  if (icon_button("Back one generation", Icon::step_back, now <= oldest)) go_to(now - 1);
  auto generation = static_cast<double>(now);
  const std::string place = grouped(now) + " of " + grouped(newest);
  const float value_width = text_size(grouped(newest) + " of " + grouped(newest)).x + px(44);
  if (slider(
          "Timeline", generation,
          {.minimum = static_cast<double>(oldest),
           .maximum = static_cast<double>(std::max(newest, oldest + 1)),
           .step = 1,
           .value_text = place,
           .width = row.remaining() - text_size("Timeline").x - value_width - 2 * gap() - 1,
           .disabled = newest == oldest,
           .tooltip = "Drag back, change a setting and run on: the old curve stays as a ghost"})) {
    go_to(static_cast<std::int64_t>(generation));
  }
}

}  // namespace stowage::ui
