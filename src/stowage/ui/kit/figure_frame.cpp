#include "stowage/ui/kit/figure_frame.hpp"

#include <utility>

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/frame.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"

namespace stowage::ui {
namespace {

/// The figure that is on its way to a file.
struct FigureRequest {
  /// A chart needs one frame to measure its labels and a second to place them.
  static constexpr int unseen_frames = 2;

  ImGuiID id = 0;
  FigureFormat format = FigureFormat::png;
  int frames_begun = 0;
  std::string caption{};
  std::optional<SavedFigure> saved{};
};

std::optional<FigureRequest> figure_request;

}  // namespace

FigureFrame::FigureFrame(std::string_view title, ImVec2 size, std::string_view description,
                         bool has_data)
    : title_(title) {
  const ImVec2 room = available();
  rect_ =
      place(ImFloor({size.x > 0 ? size.x : room.x, size.y > 0 ? size.y : ImMax(room.y, px(120))}));
  publish({.role = Role::img, .name = title, .rect = rect_, .description = description});
  const ImGuiID id = id_of("Save " + title_);
  draw_menu(id, has_data);
  if (!figure_request || figure_request->id != id || figure_request->frames_begun == 0) return;
  rect_.Max = rect_.Min + px(912, 420);
  caption_ = figure_request->caption;
  svg_.emplace(title, rect_);
  if (figure_request->format == FigureFormat::csv) data_.emplace();
}

void FigureFrame::draw_menu(ImGuiID id, bool has_data) {
  const std::string action = "Save " + title_;
  button_ = {rect_.GetTR() - ImVec2{corner(), 0}, rect_.GetTR() + ImVec2{0, corner()}};
  const Node opener{Role::button, action, button_, id};
  const Interaction state = control(opener);
  tooltip(has_data ? "Save as PNG, SVG or CSV" : "Save as PNG or SVG");
  hovered_ = state.hovered;
  const Menu menu{opener, state.pressed, Role::menu};
  if (!menu) return;
  const auto offer = [id](std::string_view name, std::string_view detail, FigureFormat format) {
    if (menu_item(name, {.detail = detail})) figure_request = FigureRequest{id, format};
  };
  offer("PNG", "A picture for slides, 1920 × 1080", FigureFormat::png);
  offer("SVG", "A drawing that stays sharp at any size", FigureFormat::svg);
  if (has_data) offer("CSV", "The numbers, for a spreadsheet", FigureFormat::csv);
}

FigureFrame::~FigureFrame() {
  if (svg_) {
    figure_request->saved = {title_, figure_request->format,
                             data_ ? io::write_delimited(*data_, ',') : svg_->file(caption_)};
    return;
  }
  if (hovered_) draw_box(button_, palette().hover);
  draw_icon(Icon::download, button_.GetCenter(), hovered_ ? palette().text : palette().muted,
            px(14));
}

float FigureFrame::corner() { return px(24); }

std::optional<SavedFigure> take_saved_figure(const std::function<std::string()>& usual_caption) {
  if (!figure_request) return std::nullopt;
  request_layout();
  if (figure_request->frames_begun == 0) figure_request->caption = usual_caption();
  const bool is_done = figure_request->frames_begun++ == FigureRequest::unseen_frames;
  set_on_paper(!is_done);
  return is_done ? std::exchange(figure_request, std::nullopt)->saved : std::nullopt;
}

}  // namespace stowage::ui
