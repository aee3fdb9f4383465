#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "stowage/io/table/heading.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/ui/import/sections.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/field.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

/// Sets labelled controls side by side, as many to a line as fit.
class Slots {
 public:
  /// `draw` is given the control's width.
  template <typename Draw>
  void add(const Draw& draw) {
    if (drawn_++ % across_ != 0) ImGui::SameLine();
    const Pane slot(std::to_string(drawn_), {.size = {width_, fit_content}});
    draw(width_);
  }

 private:
  int across_ = std::max(1, static_cast<int>(available().x / px(is_phone() ? 160 : 200)));
  float width_ = std::floor((available().x + gap()) / static_cast<float>(across_) - gap());
  int drawn_ = 0;
};

void draw_list_choice(app::TableImport& table, float width) {
  constexpr auto choices = std::to_array<std::string_view>({"A new list", "The current list"});
  const std::string adding =
      "Added to its " + io::counted(std::ssize(table.current().units), "unit");
  const auto details =
      std::to_array<std::string_view>({"Undo brings the current one back", adding});
  std::size_t chosen = table.appends() ? 1 : 0;
  if (select("Import into", chosen, choices, {.width = width, .details = details}))
    table.set_appends(chosen == 1);
}

FieldResult draw_capacity(app::TableImport& table, int warehouse, const io::Column& column,
                          FieldOptions options) {
  const std::string size = column.is_size()
                               ? column.dimension
                               : io::dimension_name(io::read_heading(column.heading).name);
  const std::string name = table.warehouses() == 1
                               ? io::capitalised(size) + " capacity"
                               : warehouse_name(table.current(), warehouse) + ", " + size;
  std::string typed = table.capacity_text(warehouse, column);
  const std::string error =
      typed.empty() ? "" : io::capitalised(table.capacity(warehouse, column).error);
  const std::string measure =
      column.is_size() ? column.measure : io::read_heading(column.heading).measure;
  options.hint = column.is_size() ? "" : "optional";
  options.suffix = measure;
  options.error = error;
  options.numeric = true;
  const FieldResult result = text_field(name, typed, options);
  if (result.changed) table.set_capacity(warehouse, column.index, typed);
  return result;
}

void draw_conditions(app::TableImport& table) {
  constexpr std::size_t most_shown = 12;
  const std::vector<std::string> unmet = table.unmet_conditions();
  if (unmet.empty()) return;
  muted(table.warehouses() == 1
            ? "Some units need storage conditions. Tick those that the warehouse offers."
            : "Some units need conditions that no warehouse has. Tick those that all offer.");
  const Row row;
  for (std::size_t index = 0; index < std::min(unmet.size(), most_shown); ++index) {
    bool offered = table.offers(unmet[index]);
    if (checkbox(unmet[index], offered)) table.set_offered(unmet[index], offered);
  }
}

}  // namespace

bool draw_destination(app::TableImport& table, bool takes_focus) {
  // A capacity can change the proposal, so the columns are copied.
  std::vector<io::Column> columns;
  for (const io::Column* column : table.capacity_columns()) columns.push_back(*column);
  if (columns.empty()) return false;

  Slots slots;
  bool entered = false;
  for (int warehouse = 0; warehouse < table.warehouses(); ++warehouse) {
    for (const io::Column& column : columns) {
      slots.add([&](float width) {
        entered |= draw_capacity(table, warehouse, column,
                                 {.width = width, .take_focus = std::exchange(takes_focus, false)})
                       .entered;
      });
    }
  }
  if (!table.current().units.empty())
    slots.add([&](float width) { draw_list_choice(table, width); });
  if (const auto count = std::ssize(table.current().warehouses); count > 1 && !table.appends()) {
    bool keeps = table.keeps_warehouses();
    if (checkbox("Keep the " + io::counted(count, "current warehouse"), keeps))
      table.set_keeps_warehouses(keeps);
  }
  draw_conditions(table);
  separator();
  return entered;
}

}  // namespace stowage::ui
