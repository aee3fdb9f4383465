#include "stowage/ui/cargo/columns.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

using Field = app::Cell::Field;

struct OptionalColumn {
  Field field;
  std::string_view title;
  std::string_view detail;
  float width;
  bool numeric;
  bool (*is_used)(const Unit&);
};

constexpr auto optional_columns = std::to_array<OptionalColumn>({
    {Field::quantity, "Quantity", "Pieces on offer, or “unlimited”", 78, true,
     [](const Unit& unit) { return unit.quantity != 1; }},
    {Field::group, "Group", "One piece is stored from each group", 80, false,
     [](const Unit& unit) { return !unit.group.empty(); }},
    {Field::needs, "Needs", "Conditions that its warehouse must offer", 96, false,
     [](const Unit& unit) { return !unit.needs.empty(); }},
    // A pin in the first column shows the rule, so using one does not call for this.
    {Field::rule, "Rule", "“must” or “never”", 60, false, [](const Unit&) { return false; }},
    {Field::turnover, "Turnover", "Times the stock turns over within the horizon", 76, true,
     [](const Unit& unit) { return unit.turnover.has_value(); }},
    {Field::shelf_life, "Shelf life", "In days", 76, true,
     [](const Unit& unit) { return unit.shelf_life.has_value(); }},
});

bool has_error(const app::Draft& draft, Field field) {
  const auto& units = draft.problem.units;
  const auto is_conflict = [](const Unit& unit) {
    return unit.rule == Rule::must && unit.quantity == unlimited;
  };
  return (field == Field::rule && std::any_of(units.begin(), units.end(), is_conflict)) ||
         std::any_of(draft.invalid_entries.begin(), draft.invalid_entries.end(),
                     [&](const auto& invalid_entry) { return invalid_entry.first.field == field; });
}

/// Wide enough for the longest of some numbers.
template <typename Number>
float width_for(const Problem& problem, const std::string& title, Number number_of) {
  constexpr std::size_t sample = 200;
  float letters = static_cast<float>(title.size()) * 0.85F;
  for (std::size_t unit = 0; unit < std::min(problem.units.size(), sample); ++unit) {
    letters = std::max(letters, static_cast<float>(number_of(problem.units[unit]).text().size()));
  }
  return std::max(68.0F, 18 + letters * 8.5F);
}

}  // namespace

void CargoColumns::follow(const app::Document& document) {
  if (std::exchange(draft_, document.draft) == document.draft) return;
  if (std::exchange(lineage_, document.lineage) != document.lineage) wanted_.clear();
  const auto& units = draft_->problem.units;
  for (const OptionalColumn& column : optional_columns) {
    if (std::any_of(units.begin(), units.end(), column.is_used) ||
        has_error(*draft_, column.field)) {
      wanted_.insert(column.field);
    }
  }
  rebuild();
}

void CargoColumns::rebuild() {
  const Problem& problem = draft_->problem;
  shown_ = {{"Name", Field::name, 0, 116}};
  for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
    const std::string title = capitalised(problem.dimensions[dimension]);
    const auto size = [&](const Unit& unit) { return unit.size[dimension]; };
    shown_.push_back({title, Field::size, dimension, width_for(problem, title, size), true});
  }
  const auto value = [](const Unit& unit) { return unit.value; };
  shown_.push_back({"Value", Field::value, 0, width_for(problem, "Value", value), true});
  if (problem.horizon) shown_.push_back({"Effective", Field::value, 0, 84, true, true});
  for (const OptionalColumn& column : optional_columns) {
    if (!wanted_.contains(column.field)) continue;
    shown_.push_back({std::string(column.title), column.field, 0, column.width, column.numeric});
  }
  for (int extra = 0; extra < std::ssize(problem.extra_columns); ++extra) {
    shown_.push_back({problem.extra_columns[extra], Field::extra, extra, 110});
  }
}

void CargoColumns::draw_menu_items() {
  for (const OptionalColumn& column : optional_columns) {
    const bool wanted = wanted_.contains(column.field);
    if (!menu_item(column.title, {.detail = column.detail, .checked = wanted})) continue;
    if (wanted_.erase(column.field) == 0) wanted_.insert(column.field);
    rebuild();
  }
}

}  // namespace stowage::ui
