#include "stowage/io/cells/typed.hpp"
#include "stowage/io/json/json_text.hpp"
#include "stowage/io/problem/problem_file.hpp"

namespace stowage::io {
namespace {

using Members = std::vector<std::string>;

void add_text(Members& members, std::string_view key, std::string_view text) {
  if (!text.empty()) members.push_back(json_member(key, json_string(text)));
}

void add_names(Members& members, std::string_view key, const std::vector<std::string>& names) {
  if (!names.empty()) members.push_back(json_member(key, json_names(names)));
}

void add_number(Members& members, std::string_view key, const std::optional<Decimal>& number) {
  if (number) members.push_back(json_member(key, number->text()));
}

/// Adds a map as an object, with `write` making the JSON of each value.
template <typename Map, typename Write>
void add_map(Members& members, std::string_view key, const Map& map, Write write) {
  Members entries;
  for (const auto& [name, value] : map) entries.push_back(json_member(name, write(value)));
  if (!entries.empty()) members.push_back(json_member(key, json_object(entries)));
}

std::string write_warehouse(const Problem& problem, const Warehouse& warehouse) {
  Members members;
  add_text(members, "name", warehouse.name);
  members.push_back(json_member("capacity", json_amounts(problem.dimensions, warehouse.capacity)));
  add_names(members, "conditions", warehouse.conditions);
  return json_object(members);
}

std::string write_unit(const Problem& problem, const Unit& unit) {
  Members members;
  add_text(members, "name", unit.name);
  add_number(members, "value", unit.value);
  members.push_back(json_member("size", json_amounts(problem.dimensions, unit.size)));
  if (unit.quantity == unlimited) {
    add_text(members, "quantity", quantity_text(unlimited));
  } else if (unit.quantity != 1) {
    add_number(members, "quantity", Decimal(unit.quantity));
  }
  add_text(members, "group", unit.group);
  add_names(members, "needs", unit.needs);
  add_text(members, "rule", rule_text(unit.rule));
  add_number(members, "turnover", unit.turnover);
  add_number(members, "shelf_life", unit.shelf_life);
  add_names(members, "extras", unit.extras);
  return json_object(members);
}

std::string write_setting(const std::string& text) {
  const DecimalReading reading = read_decimal(text);
  const bool bare =
      text == "true" || text == "false" || (reading.ok() && reading.number.text() == text);
  return bare ? text : json_string(text);
}

}  // namespace

std::string write_problem_file(const Problem& problem, const Choices& choices) {
  Members warehouses;
  for (const Warehouse& warehouse : problem.warehouses) {
    warehouses.push_back(write_warehouse(problem, warehouse));
  }
  Members units;
  for (const Unit& unit : problem.units) units.push_back(write_unit(problem, unit));

  Members file;
  add_number(file, "stowage", Decimal(problem_file_version));
  add_text(file, "name", problem.name);
  file.push_back(json_member("dimensions", json_names(problem.dimensions)));
  add_map(file, "measures", problem.measures, json_string);
  add_number(file, "horizon", problem.horizon);
  file.push_back(json_member("warehouses", json_lines(warehouses)));
  add_map(file, "groups", problem.groups,
          [](GroupRule rule) { return json_string(group_rule_text(rule)); });
  add_names(file, "extra_columns", problem.extra_columns);
  file.push_back(json_member("units", json_lines(units)));
  add_map(file, "settings", choices, write_setting);
  return json_file(file) + "\n";
}

}  // namespace stowage::io
