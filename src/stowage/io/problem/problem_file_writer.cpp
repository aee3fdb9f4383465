#include <algorithm>
#include <variant>

#include "stowage/io/cells/unit_fields.hpp"
#include "stowage/io/json/json_text.hpp"
#include "stowage/io/problem/json_values.hpp"
#include "stowage/io/problem/problem_file.hpp"
#include "stowage/io/problem/rule_json.hpp"

namespace stowage::io {
namespace {

std::string write_warehouse(const Problem& problem, const Warehouse& warehouse) {
  MemberWriter object(problem.dimensions);
  object.add_unless("name", warehouse.name);
  object.add("capacity", warehouse.capacity);
  object.add_unless("conditions", warehouse.conditions);
  object.add_unless("count", warehouse.count, 1);
  object.add_unless("cost", warehouse.cost);
  return object.line();
}

std::string write_unit(const Problem& problem, const Unit& unit) {
  MemberWriter object(problem.dimensions);
  for (const UnitField& field : unit_fields) {
    if (!is_required(field) && !is_set(field, unit)) continue;
    std::visit([&](auto member) { object.add(field.key, unit.*member); }, field.member);
  }
  return object.line();
}

std::string write_settings(const Choices& choices) {
  std::vector<std::string> members;
  for (const auto& [key, text] : choices) {
    const DecimalReading reading = read_decimal(text);
    const bool bare =
        text == "true" || text == "false" || (reading.ok() && reading.number.text() == text);
    members.push_back(json_member(key, bare ? text : json_string(text)));
  }
  return json_object(members);
}

std::string write_stored(const Problem& problem, const Stored& stored) {
  MemberWriter object(problem.dimensions);
  object.add("unit", stored.unit);
  object.add("warehouse", stored.warehouse);
  object.add("quantity", stored.quantity);
  return object.line();
}

template <typename Item>
std::string write_lines(const Problem& problem, const std::vector<Item>& items,
                        std::string (*write)(const Problem&, const Item&)) {
  std::vector<std::string> lines;
  lines.reserve(items.size());
  for (const Item& item : items) lines.push_back(write(problem, item));
  return json_lines(lines);
}

MemberWriter members_of(const Problem& problem, const Choices& choices, int version) {
  MemberWriter file(problem.dimensions);
  file.add("stowage", version);
  file.add_unless("name", problem.name);
  file.add("dimensions", problem.dimensions);
  file.add_unless("measures", problem.measures);
  file.add_unless("currency", problem.currency);
  file.add_unless("horizon", problem.horizon);
  file.add_json("warehouses", write_lines(problem, problem.warehouses, write_warehouse));
  file.add_unless("groups", problem.groups);
  file.add_unless("extra_columns", problem.extra_columns);
  file.add_json("units", write_lines(problem, problem.units, write_unit));
  if (!problem.rules.empty()) {
    file.add_json("rules", write_lines(problem, problem.rules, write_constraint));
  }
  file.add_unless("balance", problem.balance);
  if (!choices.empty()) file.add_json("settings", write_settings(choices));
  return file;
}

}  // namespace

int version_needed(const Problem& problem) {
  constexpr std::size_t most_warehouses_in_version_1 = 64;
  const auto is_negative = [](const Unit& unit) { return unit.value < Decimal(); };
  const auto is_new = [](const Warehouse& warehouse) {
    return warehouse.count != 1 || warehouse.cost != Decimal();
  };
  const bool has_news = !problem.rules.empty() || !problem.balance.empty() ||
                        !problem.currency.empty() ||
                        problem.warehouses.size() > most_warehouses_in_version_1 ||
                        std::any_of(problem.warehouses.begin(), problem.warehouses.end(), is_new) ||
                        std::any_of(problem.units.begin(), problem.units.end(), is_negative);
  int version = has_news ? 2 : 1;
  for (const UnitField& field : unit_fields) {
    if (field.version > version && is_used(field, problem)) version = field.version;
  }
  return version;
}

std::string write_problem_file(const Problem& problem, const Choices& choices) {
  return json_file(members_of(problem, choices, version_needed(problem)).members()) + "\n";
}

std::string write_saved_file(const Reading& saved) {
  const int least = saved.plan || !saved.attachments.empty() ? 2 : 1;
  MemberWriter file =
      members_of(saved.problem, saved.choices, std::max(least, version_needed(saved.problem)));
  if (saved.plan) file.add_json("plan", write_lines(saved.problem, *saved.plan, write_stored));
  MemberWriter attachments(saved.problem.dimensions);
  for (const auto& [name, json] : saved.attachments) attachments.add_json(name, json);
  if (!saved.attachments.empty()) file.add_json("attachments", attachments.line());
  return json_file(file.members()) + "\n";
}

}  // namespace stowage::io
