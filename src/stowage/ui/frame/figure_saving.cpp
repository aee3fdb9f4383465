#include "stowage/ui/frame/figure_saving.hpp"

#include <string>

#include "stowage/app/playback/changes.hpp"
#include "stowage/io/write.hpp"
#include "stowage/ui/kit/figure_frame.hpp"

namespace stowage::ui {
namespace {

std::string usual_caption(app::Application& application) {
  const app::Workspace& workspace = application.workspace();
  const std::string& name = workspace.problem().name;
  if (application.view() == app::View::plan) return name;
  const Settings& settings = workspace.settings();
  std::string caption =
      (name.empty() ? "" : name + ". ") + "Seed " + std::to_string(settings.seed) + ".";
  for (const app::Marker& marker : application.runner().playback().markers()) {
    caption += " From generation " + grouped(marker.generation) + ": " + marker.label + ".";
  }
  return caption + " " + app::full_settings_text(settings) + ".";
}

}  // namespace

void save_requested_figure(app::Application& application) {
  const auto figure = take_saved_figure([&] { return usual_caption(application); });
  if (!figure) return;
  app::Host& host = application.host();
  const std::string name = figure->title.substr(0, figure->title.find(':'));
  switch (figure->format) {
    case FigureFormat::png: host.save_picture(name + ".png", figure->text); break;
    case FigureFormat::svg: host.save_file(name + ".svg", "image/svg+xml", figure->text); break;
    case FigureFormat::csv:
      host.save_file(name + ".csv", io::media_type_of(io::FileType::csv), figure->text);
      break;
  }
}

}  // namespace stowage::ui
