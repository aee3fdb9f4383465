#include "stowage/ui/run/plot_contents.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "stowage/app/playback/changes.hpp"
#include "stowage/settings/methods.hpp"
#include "stowage/ui/run/fitness_plot.hpp"

namespace stowage::ui {
namespace {

PlotLine line_of(const PlotContents& contents, const std::vector<app::Sample>& samples) {
  const auto point = [axes = PlotContents{contents.figure, contents.by_evaluations},
                      &samples](std::size_t index) {
    return Point{axes.x_of(samples[index]), samples[index].*axes.figure};
  };
  return {.count = samples.size(), .point = point, .samples = &samples};
}

/// A lesson that asks what greedy finds must not tell before it is tried.
bool gives_away_greedy(const app::Classroom& classroom) {
  const app::Lesson* lesson = classroom.lesson();
  return lesson != nullptr && std::any_of(lesson->attempts.begin(), lesson->attempts.end(),
                                          [&](const app::Attempt& attempt) {
                                            const auto method = attempt.changes.find("method");
                                            return method != attempt.changes.end() &&
                                                   method->second == "greedy" &&
                                                   !classroom.has_tried(attempt);
                                          });
}

std::string ghost_name(app::Application& application, const app::Curve& ghost) {
  const app::Workspace& workspace = application.workspace();
  if (ghost.problem != workspace.valid_problem()) return "Before the edit";
  const app::Attempt* attempt = application.classroom().attempt_with(ghost.settings);
  if (attempt != nullptr && !ghost.was_changed) {
    if (!application.classroom().has_tried(*attempt)) return attempt->label + ", unfinished";
    const bool same_seed = ghost.settings.seed == workspace.settings().seed;
    return attempt->label + (same_seed ? "" : ", seed " + grouped(ghost.settings.seed));
  }
  const std::string difference = app::difference_text(ghost.settings, workspace.settings());
  return difference.empty() ? "Earlier run" : difference;
}

/// A lesson's try has the same look in every chart. Other runs take the looks after those.
void style_line(PlotLine& line, const app::Classroom& classroom, const Settings* settings,
                std::size_t index) {
  if (const app::Lesson* lesson = classroom.lesson()) {
    const std::vector<const app::Attempt*> arms = lesson->arms();
    const app::Attempt* attempt = settings != nullptr ? classroom.attempt_with(*settings) : nullptr;
    index = attempt != nullptr ? std::find(arms.begin(), arms.end(), attempt) - arms.begin()
                               : arms.size() + index;
  }
  line.color = run_color(index);
  line.stroke = series_stroke(index);
}

/// Returns the last one that was added.
const app::Curve* add_ghosts(app::Application& application, PlotContents& contents) {
  const app::Playback& playback = application.runner().playback();

  const app::Curve* last = nullptr;
  for (const app::Curve& ghost : playback.ghosts()) {
    const bool is_being_repeated = !ghost.was_changed && playback.markers().empty() &&
                                   ghost.settings == application.workspace().settings() &&
                                   ghost.problem == playback.problem();
    if (is_being_repeated) continue;

    PlotLine line = line_of(contents, ghost.samples);
    line.name = ghost_name(application, ghost);
    const bool is_plain =
        !ghost.was_changed && ghost.settings.seed == application.workspace().settings().seed;
    style_line(line, application.classroom(), is_plain ? &ghost.settings : nullptr,
               contents.curves.size() + 1);
    contents.curves.push_back(std::move(line));
    last = &ghost;
  }
  return last;
}

// A baseline gets as many evaluations as the run has had, once that has come to rest.
void add_baselines(app::Application& application, PlotContents& contents) {
  const app::Playback& playback = application.runner().playback();
  const std::vector<app::Sample>& samples = playback.history().samples();
  app::Baselines& baselines = application.classroom().baselines();
  if (!application.runner().is_running()) {
    baselines.request(playback.problem(), playback.settings(), samples.back().evaluations);
  }
  const std::array colors{palette().grey, palette().orange, palette().sky};
  constexpr std::array strokes{Stroke::dotted, Stroke::dash_dot, Stroke::long_dashed};
  for (std::size_t search = 0; search < app::Baselines::searches.size(); ++search) {
    const Method method = app::Baselines::searches[search];
    const Outcome* outcome = baselines.outcome(search, playback.problem());
    if (outcome == nullptr || method == playback.settings().method) continue;
    contents.remark =
        "Equal cost: each method had " + grouped(baselines.evaluations()) + " evaluations";
    const auto beyond = std::partition_point(
        samples.begin() + 1, samples.end(),
        [&](const app::Sample& sample) { return sample.evaluations <= baselines.evaluations(); });
    const auto point = [run = line_of(contents, samples).point, outcome,
                        &samples](std::size_t index) {
      return Point{run(index).x, app::value_after(*outcome, samples[index].evaluations)};
    };
    contents.curves.push_back({std::string(info_of(method).label),
                               static_cast<std::size_t>(beyond - samples.begin()), point,
                               colors[search], strokes[search]});
  }
}

std::string run_name(app::Application& application, const app::Curve* ghost) {
  const Settings& settings = application.workspace().settings();
  const app::Attempt* attempt = application.classroom().attempt_with(settings);
  const app::Playback& playback = application.runner().playback();
  if (attempt != nullptr && playback.newest() > 0 && playback.markers().empty())
    return attempt->label;
  if (ghost != nullptr) {
    const std::string difference = app::difference_text(settings, ghost->settings);
    return difference.empty() ? "This run" : difference;
  }
  return {};
}

std::string name_beside_baselines(const Settings& settings) {
  const auto& searches = app::Baselines::searches;
  const bool is_baseline = std::count(searches.begin(), searches.end(), settings.method) > 0;
  return is_baseline ? std::string(info_of(settings.method).label) : "The GA";
}

/// Two lines of one name would share an entry in the legend, and their rows in a saved table.
void number_repeated_names(std::vector<PlotLine>& curves) {
  std::vector<std::string> names;
  for (PlotLine& line : curves) {
    names.push_back(line.name);
    const auto count = std::count(names.begin(), names.end(), line.name);
    if (count > 1) line.name += " (" + grouped(count) + ")";
  }
}

}  // namespace

io::Sheet PlotContents::sheet() const {
  io::Sheet sheet;
  app::add_rows(sheet, "", {});
  const auto add_value = [&](const std::string& name, const app::Sample* at, double value) {
    if (std::isnan(value)) return;
    auto& row = sheet.rows.emplace_back(sheet.rows.front().size());
    row[0] = name;
    if (at != nullptr) row[1] = Decimal(at->generation);
    if (at != nullptr) row[2] = Decimal(at->evaluations);
    row[3] = Decimal::nearest(value);
  };
  for (auto line = curves.rbegin(); line != curves.rend(); ++line) {
    if (line->samples != nullptr) app::add_rows(sheet, line->name, *line->samples);
    for (std::size_t index = 0; index < line->count && line->samples == nullptr; ++index) {
      add_value(line->name, &curves.back().samples->at(index), line->point(index).y);
    }
  }
  for (const PlotLevel& level : levels) add_value(level.name, nullptr, level.value);
  return sheet;
}

std::vector<PlotLevel> plot_levels(app::Application& application) {
  app::Classroom& classroom = application.classroom();
  const auto problem = application.workspace().valid_problem();
  std::vector<PlotLevel> levels;
  if (!problem) return levels;
  if (const Result* best = result_to_beat(application)) {
    const bool proved = best->status == Status::optimal;
    if (!proved)
      levels.push_back({"Upper bound", best->bound.to_double(), palette().grey, Stroke::dotted});
    levels.push_back({proved ? "Optimum" : "Best known", best->value.to_double(), palette().green});
  }
  if (const auto greedy = classroom.baselines().greedy_value(problem);
      greedy && !gives_away_greedy(classroom)) {
    levels.push_back({"Greedy", greedy->to_double(), palette().muted, Stroke::dash_dot, 1});
  }
  if (const app::HandPick& pick = classroom.hand_pick();
      pick.problem() == problem && pick.value()) {
    levels.push_back(
        {"By hand", pick.value()->to_double(), palette().text, Stroke::long_dashed, 1.5F, false});
  }
  return levels;
}

PlotContents plot_contents(app::Application& application) {
  const app::Runner& runner = application.runner();
  const app::Lesson* lesson = application.classroom().lesson();
  const Settings& settings = application.workspace().settings();
  PlotContents contents{.least_x = 20, .levels = plot_levels(application)};
  if (settings.generations > 0) contents.least_x = std::min<double>(20, settings.generations);
  if (lesson != nullptr && lesson->measure() == app::Measure::mean_fitness) {
    contents.figure = &app::Sample::mean;
    contents.shows_population = false;
    contents.levels.clear();
  } else if (lesson != nullptr && lesson->plot == app::Lesson::Plot::evaluations) {
    contents.figure = &app::Sample::record;
    contents.by_evaluations = true;
    contents.shows_population = false;
    contents.least_x = static_cast<double>(settings.evaluations);
  }

  const app::Curve* ghost = add_ghosts(application, contents);
  // The mean would hide how two runs differ. A lesson's texts speak of it, though.
  if (lesson == nullptr ? ghost != nullptr : application.classroom().plot().zoomed)
    contents.shows_population = false;
  if (runner.has_run() && runner.playback().stop() != Stop::running) {
    contents.remark = "Stopped: " + std::string(explain(runner.playback().stop()));
  }
  if (runner.has_run() && !runner.playback().history().samples().empty()) {
    const bool has_baselines =
        application.classroom().plot().baselines && runner.playback().newest() > 0;
    if (has_baselines) {
      add_baselines(application, contents);
      contents.shows_population = false;
    }
    PlotLine line = line_of(contents, runner.playback().history().samples());
    line.name = has_baselines ? name_beside_baselines(settings) : run_name(application, ghost);
    if (line.name.empty())
      line.name = contents.figure == &app::Sample::mean ? "Mean" : "Best that fits";
    line.color = run_color(0);
    if (runner.playback().newest() > 0) {
      style_line(line, application.classroom(),
                 runner.playback().markers().empty() ? &settings : nullptr, 0);
    }
    line.width = 2.5F;
    contents.curves.push_back(std::move(line));
  } else if (const auto answer = runner.answer();
             answer && answer->result.has_placement() && settings.method != Method::greedy) {
    contents.levels.push_back({std::string(info_of(settings.method).label),
                               answer->result.value.to_double(), palette().blue, Stroke::solid,
                               2.5F});
  }
  number_repeated_names(contents.curves);
  return contents;
}

}  // namespace stowage::ui
