#include <algorithm>
#include <variant>

#include "stowage/io/cells/unit_fields.hpp"
#include "stowage/io/problem/fault_place.hpp"
#include "stowage/io/problem/json_values.hpp"
#include "stowage/io/problem/problem_file.hpp"
#include "stowage/io/problem/rule_json.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/model/validation.hpp"

namespace stowage::io {
namespace {

std::vector<Json> members_at(Json object, std::string_view key) {
  const auto member = object.given(key);
  return member ? member->members() : std::vector<Json>();
}

void check_count(Json list, int limit) {
  const std::int64_t count = list.children(Json::Kind::list).count();
  if (count <= limit) return;
  list.refuse("there are " + grouped(count) + " " + std::string(list.key()) +
              ", and the limit is " + grouped(limit));
}

/// The version that the file states, if it does.
std::optional<int> stated_version(Json file) {
  const auto version = file.given("stowage");
  if (!version) return std::nullopt;
  const std::string number = std::to_string(version->whole());
  if (version->whole() < 1) version->refuse("there is no version " + number);
  if (version->whole() <= problem_file_version) return static_cast<int>(version->whole());
  version->refuse("the file is of version " + number +
                  ", from a newer Stowage; this one reads up to version " +
                  std::to_string(problem_file_version));
}

Choices read_choices(Json file) {
  Choices choices;
  for (const Json setting : members_at(file, "settings")) {
    const bool is_text =
        setting.kind() != Json::Kind::number && setting.kind() != Json::Kind::boolean;
    choices[std::string(setting.key())] = is_text ? setting.string() : setting.scalar();
  }
  return choices;
}

/// Gives nothing for a plan that names a unit or a warehouse which the problem lacks.
std::optional<Placement> read_plan(Json list, const Problem& problem) {
  const int warehouses = warehouse_count(problem);
  constexpr std::int64_t most_pieces = std::int64_t{1} << 62U;
  std::int64_t pieces = 0;
  Placement plan;
  for (const Json entry : list.children(Json::Kind::list)) {
    const std::int64_t unit = entry.at("unit").whole();
    const std::int64_t warehouse = entry.at("warehouse").whole();
    const std::int64_t quantity = entry.at("quantity").whole();
    pieces += quantity;
    if (unit < 0 || unit >= std::ssize(problem.units) || warehouse < 0 || warehouse >= warehouses ||
        quantity < 0 || pieces > most_pieces) {
      return std::nullopt;
    }
    plan.push_back({static_cast<int>(unit), static_cast<int>(warehouse), quantity});
  }
  normalise(plan);
  return plan;
}

/// Puts a place such as `unit 3 ("Sand")` between the line and the cause of an error in `entry`.
[[noreturn]] void refuse_entry(Json entry, std::string place, std::string message) {
  const auto name = entry.kind() == Json::Kind::object ? entry.find("name") : std::nullopt;
  if (name && !name->scalar().empty()) place += " (" + in_quotes(name->scalar()) + ")";
  throw InputError(message.insert(message.find(": "), ": " + place));
}

/// Reads each entry of `list` with `read`.
template <typename Item, typename Read>
void read_entries(Json list, const char* noun, std::vector<Item>& items, const Read& read) {
  items.reserve(list.children(Json::Kind::list).count());
  for (const Json entry : list.children(Json::Kind::list)) {
    try {
      read(entry, items.emplace_back());
    } catch (const InputError& error) {
      refuse_entry(entry, noun + (" " + std::to_string(items.size())), error.what());
    }
  }
}

class ProblemReader {
 public:
  explicit ProblemReader(Json file) : file_(file), stated_(stated_version(file)) {}

  Reading read(Faults faults) {
    file_.allow({"stowage", "name", "dimensions", "measures", "currency", "horizon", "warehouses",
                 "groups", "extra_columns", "units", "rules", "balance", "settings", "plan",
                 "attachments"});
    note_keys(file_, {"currency", "rules", "balance", "plan", "attachments"}, 2);
    read_problem();
    Reading reading{.problem = std::move(problem_), .choices = read_choices(file_)};
    if (values_.roundings().any()) reading.notices.push_back(values_.roundings().notice());
    if (faults == Faults::refused) refuse_faults(reading);
    if (const auto plan = file_.given("plan")) {
      reading.plan = read_plan(*plan, reading.problem);
      if (!reading.plan) {
        reading.notices.emplace_back("The saved plan is for another list, so it was left out.");
      }
    }
    for (const Json attachment : members_at(file_, "attachments")) {
      reading.attachments[std::string(attachment.key())] = attachment.text();
    }
    return reading;
  }

 private:
  /// A file that states no version is of the oldest one that has all its keys.
  void note_version(Json member, int version) {
    if (stated_ && *stated_ < version) {
      member.refuse(in_quotes(member.key()) + " needs \"stowage\": " + std::to_string(version) +
                    ", and this file says " + std::to_string(*stated_));
    }
    needed_ = std::max(needed_, version);
  }

  void note_keys(Json object, std::initializer_list<std::string_view> keys, int version) {
    for (const std::string_view key : keys) {
      if (const auto member = object.given(key)) note_version(*member, version);
    }
  }

  void read_problem() {
    values_.read_member(file_, "name", problem_.name);
    if (const auto names = file_.given("dimensions")) check_count(*names, limits::dimensions);
    values_.read_member(file_, "dimensions", problem_.dimensions);
    for (const Json measure : members_at(file_, "measures")) {
      problem_.measures[problem_.dimensions[values_.dimension_of(measure)]] = measure.string();
    }
    values_.read_member(file_, "currency", problem_.currency);
    values_.read_member(file_, "horizon", problem_.horizon);
    values_.read_member(file_, "extra_columns", problem_.extra_columns);
    values_.read_member(file_, "groups", problem_.groups);
    values_.read_member(file_, "balance", problem_.balance);
    check_count(file_.at("warehouses"), limits::warehouses);
    read_entries(file_.at("warehouses"), "warehouse", problem_.warehouses,
                 [this](Json entry, Warehouse& warehouse) { read_warehouse(entry, warehouse); });
    read_entries(file_.at("units"), "unit", problem_.units,
                 [this](Json entry, Unit& unit) { read_unit(entry, unit); });
    if (const auto rules = file_.given("rules")) {
      read_entries(*rules, "rule", problem_.rules, [this](Json entry, Constraint& rule) {
        rule = read_constraint(entry, values_);
      });
    }
  }

  void read_warehouse(Json entry, Warehouse& warehouse) {
    entry.allow({"name", "capacity", "conditions", "count", "cost"});
    note_keys(entry, {"count", "cost"}, 2);
    const Json capacity = entry.at("capacity");
    values_.read(capacity, warehouse.capacity);
    for (const std::string& dimension : problem_.dimensions) {
      if (!capacity.find(dimension)) capacity.refuse("the capacity lacks " + in_quotes(dimension));
    }
    values_.read_member(entry, "name", warehouse.name);
    values_.read_member(entry, "conditions", warehouse.conditions);
    values_.read_member(entry, "count", warehouse.count);
    values_.read_member(entry, "cost", warehouse.cost);
  }

  void read_unit(Json entry, Unit& unit) {
    static constexpr auto required =
        std::count_if(unit_fields.begin(), unit_fields.end(), is_required);
    int found = 0;
    for (const Json value : entry.children(Json::Kind::object)) {
      const int index = unit_field_index(value.key());
      if (index < 0) refuse_unit_key(value);
      const UnitField& field = unit_fields.at(index);
      if (is_required(field)) {
        ++found;
      } else if (value.kind() == Json::Kind::null) {
        continue;
      }
      if (field.version > 1) note_version(value, field.version);
      std::visit([&](auto member) { this->values_.read(value, unit.*member); }, field.member);
    }
    if (found < required) refuse_missing(entry);
    if (unit.extras.size() > problem_.extra_columns.size()) {
      entry.refuse("there are more \"extras\" than \"extra_columns\"");
    }
  }

  static void refuse_missing(Json entry) {
    for (const UnitField& field : unit_fields) {
      if (is_required(field)) entry.at(field.key);
    }
  }

  [[noreturn]] static void refuse_unit_key(Json member) {
    std::vector<std::string_view> keys;
    keys.reserve(unit_fields.size());
    for (const UnitField& field : unit_fields) keys.push_back(field.key);
    member.refuse_key(keys);
  }

  void refuse_faults(const Reading& reading) const {
    const Problem& problem = reading.problem;
    std::vector<Fault> faults = find_faults(problem);
    const bool may_be_negative = stated_.value_or(needed_) >= 2;
    for (int unit = 0; !may_be_negative && unit < std::ssize(problem.units); ++unit) {
      if (problem.units[unit].value >= Decimal()) continue;
      faults.push_back({Fault::Field::value, unit, -1,
                        "the value must not be negative, unless the file says \"stowage\": 2"});
    }
    if (!faults.empty()) place_of(file_, faults.front()).refuse(describe(problem, faults.front()));
    try {
      resolve(reading.choices);
    } catch (const InputError& error) {
      file_.at("settings").refuse(error.what());
    }
  }

  Json file_;
  std::optional<int> stated_;
  int needed_ = 1;
  Problem problem_;
  ValueReader values_{problem_.dimensions};
};

}  // namespace

Reading read_problem_file(std::string_view text, Faults faults) {
  return read_problem_file(JsonDocument(text).root(), faults);
}

Reading read_problem_file(Json file, Faults faults) {
  if (file.kind() != Json::Kind::object) {
    file.refuse("a problem file is an object with \"warehouses\" and \"units\"");
  }
  if (file.find("placements")) file.refuse("this is a result, not a problem file");
  return ProblemReader(file).read(faults);
}

}  // namespace stowage::io
