#include "stowage/io/export/sheet.hpp"

#include <algorithm>
#include <functional>

#include "stowage/io/cells/typed.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/report.hpp"

namespace stowage::io {
namespace {

using FieldOfRow = std::function<Field(int row)>;

void add_column(Sheet& sheet, const std::string& heading, const FieldOfRow& field_of) {
  sheet.rows.front().emplace_back(heading);
  for (int row = 1; row < std::ssize(sheet.rows); ++row)
    sheet.rows[row].push_back(field_of(row - 1));
}

/// Adds the column unless each of its fields reads `usual`.
void add_column_if_used(Sheet& sheet, const std::string& heading, const FieldOfRow& field_of,
                        std::string_view usual = "") {
  for (int row = 1; row < std::ssize(sheet.rows); ++row) {
    if (field_of(row - 1).text != usual) return add_column(sheet, heading, field_of);
  }
}

Sheet sheet_with_rows(std::string name, std::size_t rows) {
  return {std::move(name), std::vector<std::vector<Field>>(rows + 1)};
}

Field optional_field(const std::optional<Decimal>& number) {
  return number ? Field(*number) : Field();
}

using UnitOfRow = std::function<const Unit&(int row)>;

void add_sizes_and_value(Sheet& sheet, const Problem& problem, const UnitOfRow& unit) {
  for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
    add_column(sheet, dimension_heading(problem, dimension),
               [&](int row) { return unit(row).size[dimension]; });
  }
  add_column(sheet, "Value", [&](int row) { return unit(row).value; });
}

void add_extras(Sheet& sheet, const Problem& problem, const UnitOfRow& unit) {
  for (std::size_t extra = 0; extra < problem.extra_columns.size(); ++extra) {
    add_column(sheet, problem.extra_columns[extra], [&](int row) {
      return extra < unit(row).extras.size() ? unit(row).extras[extra] : "";
    });
  }
}

}  // namespace

std::string Field::shown() const {
  const DecimalReading reading = is_number ? read_decimal(text) : DecimalReading();
  return reading.ok() ? reading.number.grouped() : text;
}

bool Sheet::is_numeric(std::size_t column) const {
  return std::any_of(rows.begin(), rows.end(),
                     [&](const auto& row) { return row[column].is_number; });
}

std::string dimension_heading(const Problem& problem, int dimension, const std::string& before) {
  const std::string measure = measure_of(problem, dimension);
  return capitalised(before + problem.dimensions[dimension]) +
         (measure.empty() ? "" : " (" + measure + ")");
}

Sheet cargo_sheet(const Problem& problem) {
  Sheet sheet = sheet_with_rows("Cargo", problem.units.size());
  const auto unit = [&](int row) -> const Unit& { return problem.units[row]; };
  add_column(sheet, "Name", [&](int row) { return unit(row).name; });
  add_sizes_and_value(sheet, problem, unit);
  const auto quantity = [&](int row) {
    return unit(row).quantity == unlimited ? Field(quantity_text(unlimited))
                                           : Decimal(unit(row).quantity);
  };
  add_column_if_used(sheet, "Quantity", quantity, "1");
  add_column_if_used(sheet, "Group", [&](int row) { return unit(row).group; });
  add_column_if_used(sheet, "Group rule", [&](int row) {
    const auto rule = problem.groups.find(unit(row).group);
    const bool is_usual = rule == problem.groups.end() || rule->second == GroupRule::exactly_one;
    return std::string(is_usual ? "" : group_rule_text(rule->second));
  });
  add_column_if_used(sheet, "Conditions",
                     [&](int row) { return conditions_text(unit(row).needs); });
  add_column_if_used(sheet, "Rule",
                     [&](int row) { return std::string(rule_text(unit(row).rule)); });
  add_column_if_used(sheet, "Turnover",
                     [&](int row) { return optional_field(unit(row).turnover); });
  add_column_if_used(sheet, "Shelf life (days)",
                     [&](int row) { return optional_field(unit(row).shelf_life); });
  add_extras(sheet, problem, unit);
  return sheet;
}

Sheet placement_sheet(const Problem& problem, const Placement& placement) {
  Sheet sheet = sheet_with_rows("Placement", placement.size());
  const std::vector<Totals> lines = make_report(problem, placement).lines;
  const auto unit = [&](int row) -> const Unit& { return problem.units[placement[row].unit]; };
  add_column(sheet, "No.", [&](int row) { return Decimal(placement[row].unit + 1); });
  add_column(sheet, "Name", [&](int row) { return unit_name(problem, placement[row].unit); });
  add_column(sheet, "Warehouse",
             [&](int row) { return warehouse_name(problem, placement[row].warehouse); });
  add_column(sheet, "Quantity", [&](int row) { return Decimal(placement[row].quantity); });
  add_sizes_and_value(sheet, problem, unit);
  if (std::any_of(placement.begin(), placement.end(),
                  [](const Stored& stored) { return stored.quantity > 1; })) {
    for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
      add_column(sheet, dimension_heading(problem, dimension, "total "),
                 [&](int row) { return lines[row].size[dimension]; });
    }
    add_column(sheet, "Total value", [&](int row) { return lines[row].value; });
  }
  if (problem.horizon)
    add_column(sheet, "Total effective value", [&](int row) { return lines[row].effective_value; });
  add_extras(sheet, problem, unit);
  return sheet;
}

}  // namespace stowage::io
