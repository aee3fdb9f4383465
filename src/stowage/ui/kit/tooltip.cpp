#include "stowage/ui/kit/tooltip.hpp"

#include <algorithm>
#include <utility>

#include "stowage/ui/kit/frame.hpp"
#include "stowage/ui/kit/mirror.hpp"
#include "stowage/ui/kit/overlay.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

constexpr double rest_seconds = 0.5;

/// The item whose tooltip is due or showing.
struct Rest {
  ImVec2 corner;
  double since = 0;
  int frame = -2;
  bool dismissed = false;
} rest;

/// Draws words in a bubble over everything else, outside `anchor` and inside the page.
void draw_bubble(std::string_view words, const ImRect& anchor, bool beside) {
  constexpr std::size_t longest = 1000;
  words = words.substr(0, longest);
  const ImVec2 page = ImGui::GetIO().DisplaySize;
  const ImVec2 padding = px(9, 6);
  const ImVec2 inner = paragraph_size(words, std::min(px(300), page.x - px(32)), TextStyle::small);
  const ImVec2 size = inner + padding * 2;

  ImVec2 corner{beside ? anchor.Max.x : anchor.GetCenter().x - size.x / 2, anchor.Max.y + px(6)};
  if (beside && corner.x + size.x > page.x) corner.x = anchor.Min.x - size.x;
  if (corner.y + size.y > page.y) corner.y = anchor.Min.y - px(6) - size.y;
  corner = ImFloor(ImClamp(corner, px(4, 4), ImMax(page - size - px(4, 4), px(4, 4))));

  // The kit draws on the current window's list, so for a moment that is the foreground's.
  ImDrawList*& list = ImGui::GetCurrentWindow()->DrawList;
  ImDrawList* own = std::exchange(list, ImGui::GetForegroundDrawList());
  draw_shadow(*list, {corner, corner + size});
  draw_box({corner, corner + size}, palette().surface, palette().outline);
  draw_paragraph(corner + padding, words, inner.x, {TextStyle::small});
  list = own;
}

}  // namespace

void tooltip(std::string_view words) {
  const ImGuiIO& io = ImGui::GetIO();
  const bool pointed = ImGui::IsItemHovered() && io.MouseSource == ImGuiMouseSource_Mouse;
  const bool keyed = frame_input().focus_visible && has_focus(ImGui::GetItemID()) &&
                     focused_role() != Role::textbox && ImGui::IsItemVisible();
  const int frame = ImGui::GetFrameCount();
  if (words.empty() || !(keyed || pointed) || rest.frame == frame) return;

  const ImRect item = GImGui->LastItemData.Rect;
  if (rest.frame != frame - 1 || ImLengthSqr(rest.corner - item.Min) > 0) {
    rest = {item.Min, ImGui::GetTime()};
  }
  rest.frame = frame;
  // A clicker's keys are for the page, and leave the focus where it was.
  const bool is_clicker =
      frame_input().key == ImGuiKey_PageDown || frame_input().key == ImGuiKey_PageUp;
  rest.dismissed |= io.MouseDown[0] || frame_output().handled || is_clicker;
  if (rest.dismissed) return;
  const double wait = rest.since + rest_seconds - ImGui::GetTime();
  if (wait > 0) {
    request_frame(wait);
  } else {
    draw_bubble(words, item, false);
  }
}

void read_out(std::string_view words) {
  const ImVec2 pointer = ImGui::GetMousePos();
  if (!words.empty()) draw_bubble(words, {pointer - px(14, 8), pointer + px(14, 8)}, true);
}

}  // namespace stowage::ui
