#include "stowage/ui/kit/figure_frame.hpp"

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/frame.hpp"
#include "stowage/ui/kit/layout.hpp"

namespace stowage::ui {
namespace {

/// The figure whose button was pressed. It is saved from the next frame, scrolled into view.
ImGuiID awaiting_capture = 0;

}  // namespace

FigureFrame::FigureFrame(std::string_view title, ImVec2 size, std::string_view description) {
  const ImVec2 room = available();
  rect_ =
      place(ImFloor({size.x > 0 ? size.x : room.x, size.y > 0 ? size.y : ImMax(room.y, px(120))}));
  publish({.role = Role::img, .name = title, .rect = rect_, .description = description});

  const std::string action = "Save " + std::string{title} + " as PNG";
  const ImGuiID id = id_of(action);
  capturing_ = awaiting_capture == id;
  if (capturing_) {
    awaiting_capture = 0;
    ImRect visible = rect_;
    visible.ClipWithFull(ImGui::GetCurrentWindowRead()->ClipRect);
    frame_output().capture = Capture{std::string{title}, visible};
    frame_input().focus_visible = false;
    request_layout();
  }

  button_ = {rect_.GetTR() - ImVec2{corner(), 0}, rect_.GetTR() + ImVec2{0, corner()}};
  const Interaction state = control({Role::button, action, button_, id});
  tooltip("Save as PNG");
  hovered_ = state.hovered;
  if (state.pressed) {
    awaiting_capture = id;
    ImGui::ScrollToRect(ImGui::GetCurrentWindow(), rect_);
  }
}

FigureFrame::~FigureFrame() {
  if (!capturing_) {
    if (hovered_) draw_box(button_, palette().hover);
    draw_icon(Icon::download, button_.GetCenter(), hovered_ ? palette().text : palette().grey,
              px(14));
  }
}

float FigureFrame::corner() { return px(24); }

}  // namespace stowage::ui
