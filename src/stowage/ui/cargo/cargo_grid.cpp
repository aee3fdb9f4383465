#include "stowage/ui/cargo/cargo_grid.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "stowage/ui/cargo/problem_field.hpp"
#include "stowage/ui/cargo/stored_mark.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/frame.hpp"
#include "stowage/ui/kit/keys.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

using Field = app::Cell::Field;

float row_height() { return std::floor(px(is_phone() ? 36 : 28)); }

ImRect inset(const ImRect& cell) { return {cell.Min + px(8, 0), cell.Max - px(8, 0)}; }

void draw_effective_value(const Problem& problem, int unit, const ImRect& rect) {
  const bool has_value = unit < std::ssize(problem.units) && problem.horizon > Decimal();
  const auto value =
      has_value ? effective_value(problem.units[unit], problem.horizon) : std::nullopt;
  const std::string words = value ? value->text() : "";
  publish({.role = Role::gridcell, .name = words, .rect = rect});
  draw_text(inset(rect), words, {.color = palette().muted, .align = Align::right});
}

}  // namespace

void CargoGrid::follow(const app::Document& document) {
  order_.follow(document);
  columns_.follow(document);
  units_ = static_cast<int>(document.draft->problem.units.size());
  if (std::exchange(lineage_, document.lineage) != document.lineage) {
    cursor_.reset();
    scrolls_to_top_ = true;
  }
  if (cursor_) {
    cursor_->unit = std::min(cursor_->unit, units_);
    cursor_->column = std::min<int>(cursor_->column, std::ssize(columns_.shown()) - 1);
  }
}

float CargoGrid::natural_width(const Problem& problem) const {
  float width =
      stored_mark_width(problem, columns_.shown()) + ImGui::GetStyle().ScrollbarSize + px(4);
  for (const CargoColumn& column : columns_.shown()) width += px(column.width);
  return width;
}

std::optional<int> CargoGrid::current_unit() const {
  if (!cursor_ || cursor_->unit >= units_) return std::nullopt;
  return cursor_->unit;
}

void CargoGrid::go_to(app::Cell cell) {
  const auto& columns = columns_.shown();
  const auto found = std::find_if(columns.begin(), columns.end(), [&](const CargoColumn& column) {
    return column.cell(cell.index) == cell;
  });
  if (row_of(cell.index) < 0) order_.find("");
  move(row_of(cell.index), found == columns.end() ? 0 : static_cast<int>(found - columns.begin()));
}

int CargoGrid::unit_at(int row) const {
  return row + 1 < row_count() ? order_.units()[row] : units_;
}

int CargoGrid::row_of(int unit) const {
  const std::vector<int>& units = order_.units();
  if (unit == units_) return row_count() - 1;
  const auto found = std::find(units.begin(), units.end(), unit);
  return found == units.end() ? -1 : static_cast<int>(found - units.begin());
}

void CargoGrid::move(int row, int column) {
  cursor_ = Cursor{unit_at(std::clamp(row, 0, row_count() - 1)), column};
  takes_focus_ = true;
  request_layout();
}

/// The name takes whatever width the other columns leave.
void CargoGrid::measure(float width) {
  float total = edges_.front();
  for (const CargoColumn& column : columns_.shown()) total += px(column.width);
  edges_.resize(1);
  for (const CargoColumn& column : columns_.shown()) {
    const float spare = column.field == Field::name ? std::max(width - total, 0.0F) : 0;
    edges_.push_back(std::floor(edges_.back() + px(column.width) + spare));
  }
}

/// Column -1 is the mark of what is stored.
ImRect CargoGrid::cell_rect(const ImRect& row, int column) const {
  return {row.Min.x + (column < 0 ? 0 : edges_[column]), row.Min.y, row.Min.x + edges_[column + 1],
          row.Max.y};
}

void CargoGrid::draw_header(app::Application& application, const ImRect& rect) {
  const MirrorGroup row({.role = Role::row, .rect = rect, .rows = 1});
  ImGui::PushClipRect(rect.Min, rect.Max, true);
  ImGui::GetWindowDrawList()->AddRectFilled(rect.Min, rect.Max, palette().sunken);
  const ImRect shifted{rect.Min - ImVec2(scrolled_, 0), rect.Max};
  for (int index = -1; index < std::ssize(columns_.shown()); ++index) {
    const CargoColumn column = index < 0 ? CargoColumn{"Stored"} : columns_.shown()[index];
    const auto key = index < 0 ? std::nullopt : std::optional(column.cell(-1));
    const ImRect cell = cell_rect(shifted, index);
    const MirrorGroup head({.role = Role::columnheader, .name = column.title, .rect = cell});
    const IdScope scope(static_cast<std::size_t>(index) + 1);
    const std::string name = "Sort by " + column.title;
    const Interaction use = column.is_effective_value
                                ? Interaction{}
                                : control({.role = Role::button, .name = name, .rect = cell});
    if (use.pressed) order_.sort_by(key, application.shown());
    const bool sorts =
        order_.sorting() && order_.sorting()->column == key && !column.is_effective_value;
    const Color color = sorts || use.hovered ? palette().text : palette().muted;
    const bool is_narrow = cell.GetWidth() < px(50);
    const std::string_view title = is_narrow ? "In" : std::string_view(column.title);
    draw_text(inset(cell), title,
              {TextStyle::small, color, column.numeric ? Align::right : Align::left});
    if (!sorts) continue;
    const float offset = text_size(title, TextStyle::small).x + px(15);
    draw_icon(order_.sorting()->descending ? Icon::arrow_down : Icon::arrow_up,
              {column.numeric ? cell.Max.x - offset : cell.Min.x + offset, cell.GetCenter().y},
              color, px(11));
  }
  ImGui::PopClipRect();
}

void CargoGrid::follow_keys(int row, int column, bool entered) {
  const auto& columns = columns_.shown();
  const auto last = static_cast<int>(columns.size()) - 1;
  const auto beside = [&](int step) {
    const int next = std::clamp(column + step, 0, last);
    if (!columns[next].is_effective_value) return next;
    return next + step <= last ? next + step : column;
  };
  const bool is_last_row = row + 1 == row_count();
  if (entered || take_key(ImGuiKey_Enter)) {
    // Finishing the last unit leads to the start of a new one.
    const bool finishes = row + 2 >= row_count() && columns[column].field >= Field::value;
    if (!is_last_row) move(row + 1, finishes ? 0 : column);
  } else if (take_key(ImGuiKey_DownArrow)) {
    move(row + 1, column);
  } else if (take_key(ImGuiKey_UpArrow) || take_key(ImGuiMod_Shift | ImGuiKey_Enter)) {
    move(row - 1, column);
  } else if (take_key(ImGuiKey_PageDown)) {
    move(row + page_rows_, column);
  } else if (take_key(ImGuiKey_PageUp)) {
    move(row - page_rows_, column);
  } else if (beside(1) != column && (take_key(ImGuiKey_Tab) || take_key(ImGuiKey_RightArrow))) {
    move(row, beside(1));
  } else if (row + 2 == row_count() && take_key(ImGuiKey_Tab)) {
    move(row + 1, 0);
  } else if (column > 0 &&
             (take_key(ImGuiMod_Shift | ImGuiKey_Tab) || take_key(ImGuiKey_LeftArrow))) {
    move(row, beside(-1));
  } else if (take_key(ImGuiKey_Escape)) {
    is_left_ = true;
  }
}

void CargoGrid::draw_cell(app::Application& application, int row, int column, const ImRect& rect) {
  const app::Workspace& workspace = application.workspace();
  const CargoColumn spec = columns_.shown()[column];
  const int unit = unit_at(row);
  if (spec.is_effective_value) {
    draw_effective_value(workspace.problem(), unit, rect);
    return;
  }
  const app::Cell cell = spec.cell(unit);
  const bool is_new = unit == units_;
  const bool is_cursor =
      cursor_ ? cursor_->unit == unit && cursor_->column == column : row == 0 && column == 0;
  const std::string name =
      spec.title + (is_new ? " of a new unit" : " of unit " + std::to_string(unit + 1));
  const std::string error = capitalised(workspace.review().error_at(cell));
  const std::string hint = spec.field != Field::name ? ""
                           : is_new                  ? "Add a unit, or paste"
                                                     : unit_name(workspace.problem(), unit);
  std::string text = is_new ? "" : app::cell_text(workspace.draft(), cell);
  const IdScope scope(static_cast<std::size_t>(column));
  const MirrorGroup group({.role = Role::gridcell, .rect = rect});
  const FieldResult result =
      cell_field(id_of("cell"), name, rect, text,
                 {.hint = hint,
                  .error = error,
                  .numeric = spec.numeric,
                  .take_focus = is_cursor && std::exchange(takes_focus_, false),
                  .reach = is_cursor ? Reach::tab : Reach::direct});
  if (!is_new || !text.empty()) pass_on(application, cell, text, result);
  follow(workspace.document());
  if (!result.focused) return;
  focused_unit_ = unit;
  if (!takes_focus_) cursor_ = Cursor{unit, column};
  follow_keys(row, column, result.entered);
}

void CargoGrid::draw_row(app::Application& application, int row, const ImRect& rect) {
  const int unit = unit_at(row);
  const IdScope scope(static_cast<std::size_t>(unit));
  const MirrorGroup group({.role = Role::row, .rect = rect, .id = id_of("row"), .rows = row + 2});
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  if (current_unit() == unit) canvas.AddRectFilled(rect.Min, rect.Max, palette().accent_soft);
  canvas.AddRectFilled({rect.Min.x, rect.Max.y - 1}, rect.Max, faded(palette().border, 0.6F));
  draw_stored_mark(application, unit, cell_rect(rect, -1));
  for (int column = 0; column + 1 < std::ssize(edges_) && column < std::ssize(columns_.shown());
       ++column) {
    draw_cell(application, row, column, cell_rect(rect, column));
  }
}

void CargoGrid::draw_rows(app::Application& application) {
  if (std::exchange(scrolls_to_top_, false)) ImGui::SetScrollY(0);
  if (std::exchange(scrolled_, ImGui::GetScrollX()) != ImGui::GetScrollX()) request_layout();
  const float height = row_height();
  const ImRect all = place({edges_.back(), height * static_cast<float>(row_count())});
  const auto first = static_cast<int>(ImGui::GetScrollY() / height);
  page_rows_ = std::max(static_cast<int>(ImGui::GetWindowHeight() / height), 1);

  std::set<int> rows{row_of(focused_unit_), cursor_ ? row_of(cursor_->unit) : 0};
  for (int row = first; row < first + page_rows_ + 2; ++row) rows.insert(row);
  for (const int row : rows) {
    if (row < 0 || row >= row_count()) continue;
    const float top = all.Min.y + height * static_cast<float>(row);
    draw_row(application, row, {all.Min.x, top, all.Max.x, top + height});
  }
}

bool CargoGrid::draw(app::Application& application, float height) {
  const MirrorGroup grid({.role = Role::grid, .name = "Cargo list", .rows = row_count() + 1});
  edges_.assign(1, stored_mark_width(application.workspace().problem(), columns_.shown()));
  measure(available().x - ImGui::GetStyle().ScrollbarSize);
  draw_header(application, place({available().x, row_height()}));
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y);
  const Pane body("rows", {.size = {0, height - row_height()}, .scrolls_sideways = true});
  draw_rows(application);
  return std::exchange(is_left_, false);
}

}  // namespace stowage::ui
