#include "stowage/ui/cargo/cargo_panel.hpp"

#include <algorithm>
#include <utility>

#include "stowage/app/document/edits.hpp"
#include "stowage/ui/cargo/absence_dialog.hpp"
#include "stowage/ui/cargo/cargo_grid.hpp"
#include "stowage/ui/cargo/layout_dialog.hpp"
#include "stowage/ui/cargo/problem_field.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/frame.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

using Field = app::Cell::Field;

constexpr std::size_t most_capacities_in_view = 4;

std::string capacity_label(const Problem& problem, int warehouse, int dimension) {
  const bool one_dimension = problem.dimensions.size() == 1;
  if (problem.warehouses.size() == 1) {
    return one_dimension ? "Capacity" : capitalised(problem.dimensions[dimension]) + " capacity";
  }
  return warehouse_name(problem, warehouse) +
         (one_dimension ? "" : ", " + problem.dimensions[dimension]);
}

bool shows_capacities(const Problem& problem) {
  return problem.warehouses.size() * problem.dimensions.size() <= most_capacities_in_view;
}

void draw_capacity(app::Application& application, int warehouse, int dimension, float width) {
  const Problem& problem = application.workspace().problem();
  const std::string measure = measure_of(problem, dimension);
  problem_field(application, capacity_label(problem, warehouse, dimension),
                {warehouse, Field::capacity, dimension},
                {.width = width, .suffix = measure, .numeric = true});
}

/// A field for each capacity where there are few, side by side under their names.
void draw_capacities(app::Application& application) {
  const Problem& problem = application.workspace().problem();
  const auto dimensions = static_cast<int>(problem.dimensions.size());
  const int count = dimensions * static_cast<int>(problem.warehouses.size());
  if (!shows_capacities(problem)) {
    muted(counted(std::ssize(problem.warehouses), "warehouse") + ", " +
          counted(dimensions, "dimension"));
    return;
  }
  const int abreast = count == 4 ? 2 : count;
  const float width = (available().x + gap()) / static_cast<float>(abreast) - gap();
  for (int index = 0; index < count; ++index) {
    const IdScope scope(static_cast<std::size_t>(index));
    if (index % abreast != 0) ImGui::SameLine();
    ImGui::BeginGroup();
    draw_capacity(application, index / dimensions, index % dimensions, width);
    ImGui::EndGroup();
  }
}

void draw_top(app::Application& application, CargoGrid& grid, bool& editing_layout) {
  const Pane top("top", {.size = {0, fit_content}, .padding = px(12, 2)});
  const Problem& problem = application.workspace().problem();
  const bool is_plain = problem.dimensions.size() * problem.warehouses.size() == 1;
  const std::string hint = "Find among " + counted(std::ssize(problem.units), "unit");
  const auto layout_button = [&] {
    editing_layout |=
        button("Warehouses…",
               {.tooltip = "More warehouses, dimensions, conditions, groups, and the horizon"});
  };
  if (is_plain) {
    Row row;
    draw_capacity(application, 0, 0, std::min(px(128), row.remaining() - px(192)));
    row.align_right();
    layout_button();
  } else {
    draw_capacities(application);
  }
  Row row;
  std::string sought = grid.order().sought();
  text_field(
      "Find a unit", sought,
      {.width = row.remaining() - px(is_plain ? 112 : 236), .show_label = false, .hint = hint});
  if (sought != grid.order().sought()) grid.order().find(sought);
  row.align_right();
  if (const Menu menu{"Columns", {.kind = ButtonKind::quiet}}) grid.columns().draw_menu_items();
  if (!is_plain) layout_button();
}

void pin_button(app::Application& application, std::optional<int> unit, Rule rule) {
  const bool in = rule == Rule::must;
  const bool is_set = unit && application.workspace().problem().units[*unit].rule == rule;
  const char* hint = is_set ? "Unpin: let the solver decide"
                     : in   ? "Pin in: this unit must be stored"
                            : "Pin out: this unit must not be stored";
  if (button(is_set ? "Unpin"
             : in   ? "Pin in"
                    : "Pin out",
             {.kind = is_set ? ButtonKind::primary : ButtonKind::quiet,
              .icon = in ? Icon::pin : Icon::ban,
              .disabled = !unit,
              .tooltip = hint,
              .show_label = false,
              .id = in ? "in" : "out"})) {
    application.pin(*unit, is_set ? Rule::free : rule);
  }
}

void draw_row_commands(app::Application& application, CargoGrid& grid, bool takes_focus) {
  const Pane bottom("commands", {.padding = px(8, 0)});
  const auto follow = [&] { grid.follow(application.workspace().document()); };
  Row row;
  if (takes_focus) take_focus(id_of("Add unit"));
  if (icon_button("Add unit", Icon::plus)) {
    grid.go_to({static_cast<int>(application.workspace().problem().units.size()), Field::name});
  }
  if (const auto unit = grid.current_unit(); icon_button("Duplicate unit", Icon::copy, !unit)) {
    application.edit("duplicating a unit",
                     [&](app::Draft& draft) { duplicate_unit(draft, *unit); });
    follow();
    grid.go_to({*unit + 1, Field::name});
  }
  if (const auto unit = grid.current_unit(); icon_button("Delete unit", Icon::trash, !unit)) {
    application.edit("deleting a unit", [&](app::Draft& draft) { delete_unit(draft, *unit); });
    follow();
  }
  const auto unit = grid.current_unit();
  pin_button(application, unit, Rule::must);
  pin_button(application, unit, Rule::never);
  row.align_right();
  const auto best = application.best_known().answer();
  const auto shown = application.shown();
  const bool can_ask = unit && best && best->result.has_placement() && shown &&
                       *unit < std::ssize(shown->pieces) && shown->pieces[*unit] == 0;
  if (button("Why left out?", {.kind = ButtonKind::quiet,
                               .disabled = !can_ask,
                               .tooltip = "Choose a row that is left out, then ask"})) {
    application.absence_study().start(best, *unit);
  }
}

/// Names the first bad cell that has no message beside it, and leads there.
void draw_first_error(app::Application& application, CargoGrid& grid, bool& editing_layout) {
  const app::Review& review = application.workspace().review();
  if (review.errors.empty()) return;
  const app::Cell cell = review.errors.begin()->first;
  const auto more = std::ssize(review.errors) - 1;
  const std::string words =
      capitalised(review.obstacle) + (more > 0 ? " (and " + grouped(more) + " more)." : ".");
  const Pane pane("error", {.size = {0, fit_content}, .padding = px(12, 0)});
  if (!banner(Tone::danger, words, {.action = "Show"}).acted) return;
  if (cell.of_unit()) {
    grid.go_to(cell);
  } else {
    editing_layout = true;
  }
}

}  // namespace

void draw_cargo_panel(app::Application& application, float most_width) {
  static CargoGrid grid;
  static bool editing_layout = false;
  static float error_height = 0;
  grid.follow(application.workspace().document());
  {
    const std::string name = application.workspace().problem().name;
    const float width = std::min(
        std::max(px(380), grid.natural_width(application.workspace().problem())), most_width);
    const Panel panel(name.empty() ? "Cargo" : name, {.size = {width, 0}, .padded = false});
    draw_top(application, grid, editing_layout);
    grid.follow(application.workspace().document());
    const bool is_left =
        grid.draw(application, available().y - error_height - control_height() - 2 * gap());
    const float before = ImGui::GetCursorPosY();
    draw_first_error(application, grid, editing_layout);
    const float height = ImGui::GetCursorPosY() - before;
    if (std::exchange(error_height, height) != height) request_layout();
    draw_row_commands(application, grid, is_left);
  }
  draw_layout_dialog(application, editing_layout);
  draw_absence_dialog(application);
}

}  // namespace stowage::ui
