#include "stowage/ui/kit/table.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/keys.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

/// Up to this many rows, screen readers get all of them, in view or not.
constexpr std::size_t rows_always_mirrored = 100;
constexpr std::size_t rows_sampled_for_width = 24;

float row_height() { return px(is_phone() ? 32 : 28); }

/// One frame of a table.
class TableView {
 public:
  TableView(std::span<const TableColumn> columns, std::size_t rows, const CellText& cell,
            const TableOptions& options)
      : columns_{columns}, rows_{rows}, cell_{cell}, options_{options} {}

  /// Sizes the columns for `room`, and returns their sum, which may be more.
  float fit_columns(float room) {
    float text_width = 0;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      widths_.push_back(natural_width(column));
      if (!columns_[column].numeric) text_width += widths_.back();
    }
    const float spare = room - width();
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      float& own = widths_[column];
      if (spare >= 0) {
        own += std::floor(spare / static_cast<float>(columns_.size()));
      } else if (!columns_[column].numeric) {
        own = std::max(std::floor(own + spare * own / text_width), std::min(own, px(96)));
      }
    }
    return width();
  }

  std::optional<std::size_t> draw() {
    origin_ = ImGui::GetCursorScreenPos();
    const ImGuiWindow& window = *ImGui::GetCurrentWindowRead();
    const float top = window.InnerRect.Min.y;
    place({width(), row_height() * static_cast<float>(rows_ + 1)});
    draw_header(top);

    ImGui::PushClipRect({window.ClipRect.Min.x, top + row_height()}, window.ClipRect.Max, true);
    const auto row_at = [&](float y) {
      return static_cast<std::size_t>(std::max(0.0F, (y - origin_.y) / row_height()));
    };
    // One row more at each end gives the arrow keys somewhere to go.
    const bool all = rows_ <= rows_always_mirrored;
    const std::size_t first = all ? 0 : row_at(window.ClipRect.Min.y - 2 * row_height());
    const std::size_t last = all ? rows_ : std::min(rows_, row_at(window.ClipRect.Max.y) + 1);
    const std::size_t selected = options_.selected.value_or(rows_);
    tab_stop_ = selected >= first && selected < last ? selected : first;
    for (std::size_t row = first; row < last; ++row) draw_row(row);
    ImGui::PopClipRect();
    return chosen_;
  }

 private:
  [[nodiscard]] float width() const {
    return std::accumulate(widths_.begin(), widths_.end(), 0.0F);
  }

  [[nodiscard]] float natural_width(std::size_t column) const {
    float widest = text_size(columns_[column].title, TextStyle::small).x;
    const std::size_t samples = std::min(rows_, rows_sampled_for_width);
    for (std::size_t sample = 0; sample < samples; ++sample) {
      const std::size_t row = (rows_ - 1) * sample / std::max<std::size_t>(1, samples - 1);
      widest = std::max(widest, text_size(cell_(row, column)).x);
    }
    // The rows that were not sampled may hold one digit more.
    return std::min(widest, px(420)) + px(samples < rows_ ? 30 : 18);
  }

  [[nodiscard]] ImRect line_at(float y) const {
    return {origin_.x, y, origin_.x + width(), y + row_height()};
  }

  /// Draws `words` in the column that starts at the left of `rest`, and moves `rest` past it.
  ImRect draw_cell(ImRect& rest, std::size_t column, std::string_view words,
                   TextOptions style) const {
    const ImRect rect{rest.Min, {rest.Min.x + widths_[column], rest.Max.y}};
    rest.Min.x = rect.Max.x;
    style.align = columns_[column].numeric ? Align::right : Align::left;
    if (ImGui::IsRectVisible(rect.Min, rect.Max) &&
        !draw_text({rect.Min + px(8, 0), rect.Max - px(8, 0)}, words, style)) {
      ImGui::ItemAdd(rect, 0);
      tooltip(words);
    }
    return rect;
  }

  void draw_header(float y) const {
    ImRect rest = line_at(y);
    draw_box(rest, palette().sunken, 0, px(4));
    const MirrorGroup row{{.role = Role::row, .rect = rest, .rows = 1}};
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      const std::string_view title = columns_[column].title;
      publish({title.empty() ? Role::cell : Role::columnheader, title,
               draw_cell(rest, column, title, {TextStyle::small, palette().muted})});
    }
  }

  void draw_row(std::size_t row) {
    ImRect rest = line_at(origin_.y + row_height() * static_cast<float>(row + 1));
    Node node{
        .role = Role::row, .rect = rest, .id = row_id(row), .rows = static_cast<int>(row + 2)};
    if (options_.selectable) {
      node.reach = row == tab_stop_ ? Reach::tab : Reach::direct;
      node.selected = options_.selected == row;
      answer(node, row);
    }
    const MirrorGroup group{node};
    draw_box({rest.GetBL() - ImVec2{0, hairline()}, rest.Max}, palette().border, 0, 0);
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      const std::string words = cell_(row, column);
      const Color color = options_.color ? options_.color(row, column) : 0;
      publish({Role::cell, words, draw_cell(rest, column, words, {.color = color})});
    }
  }

  void answer(const Node& node, std::size_t row) {
    const Interaction state = interact(node);
    if (state.pressed) chosen_ = row;
    if (*node.selected || state.hovered) {
      draw_box(node.rect, *node.selected ? palette().accent_soft : palette().sunken, 0, 0);
    }
    if (!state.focused) return;
    if (row + 1 < rows_ && take_key(ImGuiKey_DownArrow)) take_focus(row_id(row + 1));
    if (row > 0 && take_key(ImGuiKey_UpArrow)) take_focus(row_id(row - 1));
  }

  static ImGuiID row_id(std::size_t row) {
    return ImGui::GetCurrentWindowRead()->GetID(static_cast<int>(row));
  }

  std::span<const TableColumn> columns_;
  std::size_t rows_;
  const CellText& cell_;
  const TableOptions& options_;
  std::vector<float> widths_;
  ImVec2 origin_;
  std::size_t tab_stop_ = 0;
  std::optional<std::size_t> chosen_;
};

}  // namespace

std::optional<std::size_t> table(std::string_view name, std::span<const TableColumn> columns,
                                 std::size_t rows, const CellText& cell,
                                 const TableOptions& options) {
  const float bar = ImGui::GetStyle().ScrollbarSize;
  const float whole = row_height() * static_cast<float>(rows + 1);
  const float given = options.height > 0 ? options.height : available().y;
  const float most = options.height == fit_content ? FLT_MAX : std::max(given, 4 * row_height());

  TableView view{columns, rows, cell, options};
  const float room = available().x - (whole > most ? bar : 0);
  const bool too_wide = view.fit_columns(room) > room;
  const Pane pane{
      name,
      {.size = {0, std::min(most, whole + (too_wide ? bar : 0))}, .scrolls_sideways = too_wide}};
  const bool scrolls = too_wide || whole > most;
  const MirrorGroup group{{.role = options.selectable ? Role::grid : Role::table,
                           .name = name,
                           .rect = ImGui::GetCurrentWindowRead()->InnerRect,
                           .id = id_of(name),
                           .reach = scrolls && !options.selectable ? Reach::tab : Reach::none,
                           .rows = static_cast<int>(rows + 1)}};
  return view.draw();
}

}  // namespace stowage::ui
