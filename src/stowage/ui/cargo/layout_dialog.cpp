#include "stowage/ui/cargo/layout_dialog.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "stowage/app/document/edits.hpp"
#include "stowage/ui/cargo/problem_field.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/dialog.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

using Field = app::Cell::Field;

const Problem& problem_of(app::Application& application) {
  return application.workspace().problem();
}

/// Fields under their names, side by side while they fit, and a button that removes their item.
class Line {
 public:
  Line(app::Application& application, std::string name)
      : application_(application),
        name_(std::move(name)),
        scope_(name_),
        group_({.role = Role::group, .name = name_}) {}

  void field(std::string_view name, app::Cell cell, float width, FieldOptions options = {}) {
    make_room(px(width));
    options.width = px(width);
    ImGui::BeginGroup();
    problem_field(application_, name, cell, options);
    ImGui::EndGroup();
  }

  bool remove_button(bool disabled) {
    make_room(control_height());
    ImGui::BeginGroup();
    ImGui::Dummy(
        {0, ImGui::GetItemRectSize().y - control_height() - ImGui::GetStyle().ItemSpacing.y});
    const bool pressed = icon_button("Remove " + name_, Icon::trash, disabled);
    ImGui::EndGroup();
    return pressed;
  }

 private:
  void make_room(float width) {
    if (used_ > 0 && used_ + width <= width_) {
      ImGui::SameLine();
    } else {
      used_ = 0;
    }
    used_ += width + gap();
  }

  app::Application& application_;
  std::string name_;
  IdScope scope_;
  MirrorGroup group_;
  float width_ = available().x;
  float used_ = 0;
};

void add_button(app::Application& application, const std::string& thing, void (*add)(app::Draft&)) {
  if (button("Add " + thing, {.kind = ButtonKind::quiet, .icon = Icon::plus})) {
    application.edit("adding a " + thing, add);
  }
}

void draw_warehouses(app::Application& application) {
  heading("Warehouses", TextStyle::strong);
  for (int index = 0; index < std::ssize(problem_of(application).warehouses); ++index) {
    Line line(application, "warehouse " + std::to_string(index + 1));
    const std::string usual_name = warehouse_name(problem_of(application), index);
    line.field("Warehouse name", {index, Field::warehouse}, 140, {.hint = usual_name});
    for (int dimension = 0; dimension < std::ssize(problem_of(application).dimensions);
         ++dimension) {
      line.field(dimension_title(problem_of(application), dimension),
                 {index, Field::capacity, dimension}, 112, {.numeric = true});
    }
    line.field("Conditions", {index, Field::conditions}, 140,
               {.hint = "none",
                .tooltip = "Such as cold, dry. A unit goes only where all its needs are met"});
    if (line.remove_button(problem_of(application).warehouses.size() == 1)) {
      application.edit("removing a warehouse",
                       [&](app::Draft& draft) { delete_warehouse(draft, index); });
    }
  }
  add_button(application, "warehouse", app::add_warehouse);
}

void draw_dimensions(app::Application& application) {
  heading("Dimensions", TextStyle::strong);
  for (int index = 0; index < std::ssize(problem_of(application).dimensions); ++index) {
    Line line(application, "dimension " + std::to_string(index + 1));
    line.field("Dimension name", {-1, Field::dimension, index}, 140);
    line.field("Measured in", {-1, Field::measure, index}, 112);
    if (line.remove_button(problem_of(application).dimensions.size() == 1)) {
      application.edit("removing a dimension",
                       [&](app::Draft& draft) { delete_dimension(draft, index); });
    }
  }
  add_button(application, "dimension", app::add_dimension);
}

void draw_group(app::Application& application, const std::string& name) {
  constexpr auto rules = std::to_array<std::string_view>({"Exactly one", "At most one"});
  const auto& groups = problem_of(application).groups;
  auto rule =
      static_cast<std::size_t>(groups.contains(name) ? groups.at(name) : GroupRule::exactly_one);
  const Row row;
  draw_text(place({px(140), control_height()}), name);
  if (select("Rule of " + name, rule, rules, {.width = px(150), .show_label = false})) {
    application.edit("the change of a group's rule", [&](app::Draft& draft) {
      draft.problem.groups[name] = static_cast<GroupRule>(rule);
    });
  }
}

void draw_groups(app::Application& application) {
  constexpr std::size_t most_listed = 200;
  heading("Groups", TextStyle::strong);
  std::set<std::string> names;
  for (const Unit& unit : problem_of(application).units) {
    if (!unit.group.empty() && names.size() <= most_listed) names.insert(unit.group);
  }
  muted(names.empty() ? "To store one unit out of several, give them the same name in the Group "
                        "column, which the Columns menu shows."
                      : "How many pieces of each group are stored, over all warehouses.");
  if (names.size() > most_listed) muted("Only the first groups of this long list are shown.");
  for (const std::string& name : names) draw_group(application, name);
}

}  // namespace

void draw_layout_dialog(app::Application& application, bool& open) {
  Dialog dialog{"Warehouses and rules", open, px(740)};
  if (!dialog) return;
  problem_field(application, "Name of this list", {-1, Field::title});
  for (const auto draw_part : {draw_warehouses, draw_dimensions, draw_groups}) {
    separator();
    draw_part(application);
  }
  separator();
  heading("Turnover and shelf life", TextStyle::strong);
  muted(
      "With a horizon, a unit's effective value is its value × its turnover, and less in "
      "proportion if its shelf life is shorter than the horizon.");
  problem_field(application, "Horizon", {-1, Field::horizon},
                {.width = px(140), .hint = "off", .suffix = "days", .numeric = true});
  dialog.footer();
  if (button("Done", {.kind = ButtonKind::primary})) open = false;
}

}  // namespace stowage::ui
