#include <array>
#include <cmath>
#include <string>

#include "stowage/app/playback/changes.hpp"
#include "stowage/ui/compare/study_layout.hpp"
#include "stowage/ui/compare/study_tabs.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/chart.hpp"
#include "stowage/ui/kit/table.hpp"
#include "stowage/ui/kit/tabs.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/run/plot_contents.hpp"
#include "stowage/ui/settings/settings_panel.hpp"

namespace stowage::ui {
namespace {

struct Abscissa {
  Axis axis;
  double (*of)(const app::Sample&);
};

const auto abscissas = std::to_array<Abscissa>({
    {{.title = "Generation", .minimum = 0, .whole = true},
     [](const app::Sample& sample) { return static_cast<double>(sample.generation); }},
    {{.title = "Evaluations", .minimum = 0, .whole = true},
     [](const app::Sample& sample) { return static_cast<double>(sample.evaluations); }},
    {{.title = "Time at work", .minimum = 0, .suffix = " ms"},
     [](const app::Sample& sample) { return sample.seconds * 1000; }},
});

std::string run_name(const app::KeptRun& run) { return "Run " + grouped(run.number); }

std::string kept_runs_caption(const app::KeptRuns& kept) {
  std::string caption;
  for (const app::KeptRun& run : kept.all()) {
    const bool names_seed = run.label.find("Seed") != std::string::npos;
    caption += run_name(run) + ": " + run.label +
               (names_seed ? "" : ", Seed " + grouped(run.curve.settings.seed)) + ". ";
  }
  return caption;
}

void draw_curves(app::Application& application, const Abscissa& abscissa) {
  const app::KeptRuns& kept = application.studies().runs;
  Chart chart(
      "Best value of each run",
      {.x = abscissa.axis,
       .y = {.title = "Best value so far"},
       .description = "The best value so far of each kept run, and of the current one.",
       .label_ends = true,
       .caption =
           [&] {
             return application.workspace().problem().name + ". " + kept_runs_caption(kept) +
                    "Current run: " + app::settings_text(application.workspace().settings()) + ".";
           },
       .data =
           [&] {
             io::Sheet sheet;
             for (const app::KeptRun& run : kept.all())
               app::add_rows(sheet, run_name(run), run.curve.samples);
             app::add_rows(sheet, "Current run",
                           application.runner().playback().history().samples());
             return sheet;
           }});
  const auto draw_curve = [&](const std::vector<app::Sample>& samples, const SeriesStyle& style) {
    const auto point = [&](std::size_t at) {
      return Point{abscissa.of(samples[at]), samples[at].record};
    };
    chart.line(samples.size(), point, style);
  };
  for (const PlotLevel& level : plot_levels(application)) {
    chart.horizontal_line(level.value, level.style());
  }
  for (const app::KeptRun& run : kept.all()) {
    draw_curve(run.curve.samples, {.name = run_name(run),
                                   .color = run_color(run.color),
                                   .stroke = series_stroke(run.color + 1),
                                   .steps = true});
  }
  const app::Playback& playback = application.runner().playback();
  if (application.runner().has_run() && !kept.holds(playback)) {
    draw_curve(playback.history().samples(),
               {.name = "Current run", .color = palette().text, .steps = true});
  }
}

void draw_overlay(app::Application& application) {
  constexpr auto labels = std::to_array<std::string_view>({"Generation", "Evaluations", "Time"});
  static std::size_t against = 0;
  const Panel panel("Runs overlaid", {.size = {0, chart_panel_height(0.62F)}});
  tabs("Plot against", against, labels, {.style = TabStyle::segmented});
  draw_curves(application, abscissas.at(against));
}

std::string kept_cell(const app::KeptRun& run, std::size_t column, bool is_current_problem) {
  const app::Sample& last = run.curve.samples.back();
  switch (column) {
    case 0: return run_name(run);
    case 1: return run.label + (is_current_problem ? "" : " (on another problem)");
    case 2: return std::isnan(last.record) ? "–" : Decimal::nearest(last.record).grouped();
    case 3: return grouped(last.generation);
    case 4: return grouped(last.evaluations);
    default: return duration_text(last.seconds);
  }
}

void draw_kept_actions(app::Application& application, std::optional<std::size_t>& selected) {
  app::KeptRuns& kept = application.studies().runs;
  if (button("Use its settings", {.kind = ButtonKind::quiet, .disabled = !selected})) {
    const app::KeptRun& run = kept.all()[*selected];
    application.runner().reset();
    application.workspace().choose_all("taking the settings of " + run_name(run),
                                       choices_of(run.curve.settings));
  }
  if (icon_button("Remove the chosen run", Icon::trash, !selected)) {
    kept.drop(*selected);
    selected.reset();
  }
}

void draw_kept(app::Application& application) {
  constexpr auto columns = std::to_array<TableColumn>({{"Run"},
                                                       {"Settings"},
                                                       {"Best", true},
                                                       {"Generations", true},
                                                       {"Evaluations", true},
                                                       {"Time", true}});
  static std::optional<std::size_t> selected;
  const std::vector<app::KeptRun>& runs = application.studies().runs.all();
  const Panel panel("Kept", {.size = {0, available().y < px(120) ? fit_content : 0}},
                    [&] { draw_kept_actions(application, selected); });
  if (runs.empty()) {
    text(
        "Run the algorithm and keep the run. Then change a setting or the seed, run again, and "
        "see the curves side by side.",
        {.color = palette().muted});
    return;
  }
  const auto problem = application.workspace().valid_problem();
  const auto cell = [&](std::size_t row, std::size_t column) {
    return kept_cell(runs[row], column, runs[row].curve.problem == problem);
  };
  const auto shown = std::span(columns).first(is_phone() ? 3 : columns.size());
  const TableOptions options{.height = fit_content, .selectable = true, .selected = selected};
  if (const auto row = table("Kept runs", shown, runs.size(), cell, options)) selected = row;
}

void draw_runs_controls(app::Application& application) {
  app::KeptRuns& kept = application.studies().runs;
  app::Runner& runner = application.runner();
  const bool can_keep = runner.has_run() && kept.can_keep(runner.playback());
  if (button("Keep this run",
             {.kind = ButtonKind::primary, .icon = Icon::pin, .disabled = !can_keep})) {
    kept.keep(runner.playback());
  }
  if (!runner.is_genetic()) {
    muted("Only a genetic algorithm has a curve to keep.");
  } else if (kept.all().size() == app::KeptRuns::most) {
    muted("Remove a kept run to make room for another.");
  }
  separator();
  if (!is_phone() || disclosure("Settings")) draw_settings_panel(application);
}

}  // namespace

void draw_runs_tab(app::Application& application) {
  draw_beside(
      "Current run", [&] { draw_runs_controls(application); },
      [&] {
        draw_overlay(application);
        draw_kept(application);
      });
}

}  // namespace stowage::ui
