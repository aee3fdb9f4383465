#include "stowage/ui/cargo/columns.hpp"

#include <algorithm>

#include "stowage/io/export/plan_words.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

using Field = app::Cell::Field;

/// A longer text is shortened. A number never is: its column grows when it comes into view.
constexpr float widest_text = 220;
constexpr int rows_sampled = 200;

bool is_optional(const io::UnitField& field) {
  return !field.basic && field.columns == io::UnitField::Columns::one;
}

GridColumn make_column(const app::Draft& draft, GridColumn column) {
  const Problem& problem = draft.problem;
  const app::Cell head = column.cell(0);
  column.name = column.is_effective_value ? "Effective" : app::column_title(problem, head);
  column.title = head.of_dimension() ? dimension_title(problem, column.column) : column.name;
  column.numeric = head.of_unit()
                       ? io::is_numeric(app::unit_field_of(column.field))
                       : column.field != Field::warehouse && column.field != Field::conditions;
  const bool is_name = column.field == Field::name || column.field == Field::warehouse;
  column.width = std::max(is_name          ? 130.0F
                          : column.numeric ? 52.0F
                                           : 68.0F,
                          text_size(column.title, TextStyle::small).x / px(1) + 18);
  for (int item = 0; item < rows_sampled && has_cell(problem, column.cell(item)); ++item) {
    column.width = std::max(
        column.width, std::min(width_for_text(resting_text(draft, column, item)), widest_text));
  }
  return column;
}

void add_columns(std::vector<GridColumn>& columns, const app::Draft& draft, Field field,
                 int skipped = -1) {
  for (int column = 0; column < app::column_count(draft.problem, field); ++column) {
    if (column != skipped) columns.push_back(make_column(draft, {field, column}));
  }
}

}  // namespace

std::vector<GridColumn> cargo_columns(const app::Draft& draft, const std::set<Field>& wanted) {
  std::vector<GridColumn> columns;
  const int sku = io::sku_column(draft.problem);
  if (sku >= 0) columns.push_back(make_column(draft, {Field::extra, sku}));
  for (const Field field : {Field::name, Field::size, Field::value})
    add_columns(columns, draft, field);
  if (draft.problem.horizon) columns.push_back(make_column(draft, {Field::value, 0, true}));
  for (const Field field : wanted) add_columns(columns, draft, field);
  add_columns(columns, draft, Field::extra, sku);
  return columns;
}

void add_used_columns(const app::Draft& draft, std::set<Field>& wanted) {
  const Problem& problem = draft.problem;
  for (const io::UnitField& about : io::unit_fields) {
    const Field field = app::cell_field_of(about);
    // The first column shows a pin, so using one does not call for a column of its own.
    if (is_optional(about) && field != Field::rule && !wanted.contains(field) &&
        io::is_used(about, problem)) {
      wanted.insert(field);
    }
  }
  for (const Warehouse& warehouse : problem.warehouses) {
    if (!warehouse.conditions.empty()) wanted.insert(Field::needs);
  }
  for (const auto& [cell, entry] : draft.invalid_entries) {
    if (cell.of_unit() && is_optional(app::unit_field_of(cell.field))) wanted.insert(cell.field);
  }
}

bool draw_column_items(std::set<Field>& wanted) {
  bool chosen = false;
  for (const io::UnitField& about : io::unit_fields) {
    const Field field = app::cell_field_of(about);
    if (is_optional(about) &&
        menu_item(about.title, {.detail = about.detail, .checked = wanted.contains(field)})) {
      if (wanted.erase(field) == 0) wanted.insert(field);
      chosen = true;
    }
  }
  return chosen;
}

std::vector<GridColumn> warehouse_columns(const app::Draft& draft) {
  std::vector<GridColumn> columns;
  for (const Field field :
       {Field::warehouse, Field::capacity, Field::conditions, Field::count, Field::cost}) {
    add_columns(columns, draft, field);
  }
  return columns;
}

std::string resting_text(const app::Draft& draft, const GridColumn& column, int item) {
  const Problem& problem = draft.problem;
  const app::Cell cell = column.cell(item);
  if (column.is_effective_value) {
    const auto value = problem.horizon > Decimal()
                           ? effective_value(problem.units[item], problem.horizon)
                           : std::nullopt;
    return value ? io::money_text(problem, *value) : "";
  }
  std::string text = app::cell_text(draft, cell);
  const DecimalReading reading = read_decimal(text);
  if (!column.numeric || !reading.ok() || draft.invalid_entries.contains(cell)) return text;
  const bool is_money = column.field == Field::value || column.field == Field::cost;
  // A price of 0.125 is not shown as 0.13.
  const bool is_in_cents = (reading.number * 100).is_whole();
  return is_money && is_in_cents ? io::money_text(problem, reading.number)
                                 : reading.number.grouped();
}

float width_for_text(const std::string& text) { return text_size(text).x / px(1) + 18; }

}  // namespace stowage::ui
