#include "stowage/ui/kit/marks.hpp"

#include <algorithm>
#include <cmath>

namespace stowage::ui {
namespace {

void draw_dashes(std::span<const ImVec2> path, Color color, float width) {
  const float dash = std::max(px(6), 2.0F);
  const float period = dash * 1.7F;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  float phase = 0;
  for (std::size_t index = 1; index < path.size(); ++index) {
    const ImVec2 from = path[index - 1];
    const float length = std::sqrt(ImLengthSqr(path[index] - from));
    if (length <= 0) continue;
    const ImVec2 direction = (path[index] - from) / length;
    for (float start = -phase; start < length; start += period) {
      if (start + dash <= 0) continue;
      list.PathLineTo(from + direction * std::max(start, 0.0F));
      list.PathLineTo(from + direction * std::min(start + dash, length));
      list.PathStroke(color, 0, width);
    }
    phase = std::fmod(phase + length, period);
  }
}

}  // namespace

void draw_path(std::span<const ImVec2> path, Color color, float width, Stroke stroke) {
  if (stroke == Stroke::ghost) color = faded(color, 0.38F);
  if (path.size() == 1) {
    draw_shape(path[0], width * 1.3F, color, Shape::dot);
  } else if (stroke == Stroke::dashed) {
    draw_dashes(path, color, width);
  } else {
    ImGui::GetWindowDrawList()->AddPolyline(path.data(), static_cast<int>(path.size()), color, 0,
                                            width);
  }
}

void draw_shape(ImVec2 centre, float radius, Color color, Shape shape) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float width = std::max(hairline(), radius * 0.45F);
  switch (shape) {
    case Shape::dot: list.AddCircleFilled(centre, radius, color); break;
    case Shape::ring: list.AddCircle(centre, radius, color, 0, width); break;
    case Shape::diamond: list.AddNgonFilled(centre, radius * 1.3F, color, 4); break;
    case Shape::square:
      list.AddRectFilled(centre - ImVec2{radius, radius}, centre + ImVec2{radius, radius}, color);
      break;
    case Shape::cross:
      for (const ImVec2 arm : {ImVec2{radius, radius}, ImVec2{radius, -radius}}) {
        list.AddLine(centre - arm * 0.8F, centre + arm * 0.8F, color, width);
      }
      break;
  }
}

}  // namespace stowage::ui
