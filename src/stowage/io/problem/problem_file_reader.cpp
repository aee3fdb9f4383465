#include <algorithm>

#include "stowage/io/cells/typed.hpp"
#include "stowage/io/problem/problem_file.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/model/validation.hpp"

namespace stowage::io {
namespace {

/// The member `key`, unless it is absent or null, as programs write what they lack.
std::optional<Json> given(Json object, std::string_view key) {
  const auto member = object.find(key);
  return member && member->kind() != Json::Kind::null ? member : std::nullopt;
}

std::string text_at(Json object, std::string_view key) {
  const auto member = given(object, key);
  if (!member) return "";
  return member->kind() == Json::Kind::number ? std::string(member->scalar()) : member->string();
}

std::vector<std::string> texts_at(Json object, std::string_view key) {
  std::vector<std::string> texts;
  if (const auto member = given(object, key)) {
    for (const Json entry : member->list()) texts.push_back(entry.string());
  }
  return texts;
}

std::vector<Json> members_at(Json object, std::string_view key) {
  const auto member = given(object, key);
  return member ? member->members() : std::vector<Json>();
}

void check_count(Json list, int limit) {
  const auto count = std::ssize(list.list());
  if (count <= limit) return;
  list.refuse("there are " + grouped(count) + " " + std::string(list.key()) +
              ", and the limit is " + grouped(limit));
}

void check_version(Json file) {
  const auto version = given(file, "stowage");
  if (!version || version->whole() == problem_file_version) return;
  const std::string number = std::to_string(version->whole());
  if (version->whole() < problem_file_version) version->refuse("there is no version " + number);
  version->refuse("the file is of version " + number +
                  ", from a newer Stowage; this one reads version " +
                  std::to_string(problem_file_version));
}

std::int64_t read_quantity(Json quantity) {
  if (quantity.kind() != Json::Kind::string || read_decimal(quantity.scalar()).ok())
    return quantity.whole();
  if (quantity.scalar() == quantity_text(unlimited)) return unlimited;
  quantity.refuse("\"quantity\" must be a whole number or \"unlimited\", not the text " +
                  in_quotes(quantity.scalar()));
}

/// The one of two rules that `word` spells.
template <typename Kind>
Kind read_rule(Json word, std::string_view (*text_of)(Kind), Kind first, Kind second) {
  if (word.string() == text_of(first)) return first;
  if (word.string() == text_of(second)) return second;
  word.refuse("the rule must be " + in_quotes(text_of(first)) + " or " +
              in_quotes(text_of(second)) + ", not " + in_quotes(word.scalar()));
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

/// The value in `file` on whose line `fault` is mended.
Json place_of(Json file, const Fault& fault) {
  switch (fault.field) {
    case Fault::Field::units: return file.at("units");
    case Fault::Field::warehouses: return file.at("warehouses");
    case Fault::Field::dimensions: return file.at("dimensions");
    case Fault::Field::horizon: return file.at("horizon");
    case Fault::Field::capacity: return file.at("warehouses").list()[fault.index].at("capacity");
    default: break;
  }
  const Json unit = file.at("units").list()[fault.index];
  const char* key = fault.field == Fault::Field::value  ? "value"
                    : fault.field == Fault::Field::size ? "size"
                                                        : "";
  return unit.find(key).value_or(unit);
}

void refuse_faults(Json file, const Reading& reading) {
  for (const Fault& fault : find_faults(reading.problem)) {
    place_of(file, fault).refuse(describe(reading.problem, fault));
  }
  try {
    resolve(reading.choices);
  } catch (const InputError& error) {
    file.at("settings").refuse(error.what());
  }
}

class ProblemReader {
 public:
  Reading read(Json file) {
    problem_.name = text_at(file, "name");
    read_dimensions(file);
    problem_.horizon = number_at(file, "horizon");
    problem_.extra_columns = texts_at(file, "extra_columns");
    check_count(file.at("warehouses"), limits::warehouses);
    for (const Json entry : file.at("warehouses").list()) {
      problem_.warehouses.push_back(read_warehouse(entry));
    }
    for (const Json group : members_at(file, "groups")) {
      problem_.groups[std::string(group.key())] =
          read_rule(group, group_rule_text, GroupRule::exactly_one, GroupRule::at_most_one);
    }
    for (const Json entry : file.at("units").list()) problem_.units.push_back(read_unit(entry));

    Reading reading{.problem = std::move(problem_), .choices = read_choices(file)};
    if (roundings_.any()) reading.notices.push_back(roundings_.notice());
    return reading;
  }

 private:
  Decimal number(Json value) {
    if (read_decimal(value.scalar()).outcome == DecimalReading::Outcome::rounded) {
      roundings_.add(value.line());
    }
    return value.number();
  }

  std::optional<Decimal> number_at(Json object, std::string_view key) {
    const auto member = given(object, key);
    return member ? std::optional(number(*member)) : std::nullopt;
  }

  std::size_t dimension_of(Json member) const {
    const auto& names = problem_.dimensions;
    const auto found = std::find(names.begin(), names.end(), member.key());
    if (found == names.end()) {
      member.refuse(in_quotes(member.key()) +
                    " is not among the \"dimensions\": " + join(names, ", "));
    }
    return found - names.begin();
  }

  void read_dimensions(Json file) {
    if (const auto names = given(file, "dimensions")) {
      check_count(*names, limits::dimensions);
      problem_.dimensions = texts_at(file, "dimensions");
    }
    for (const Json measure : members_at(file, "measures")) {
      problem_.measures[problem_.dimensions[dimension_of(measure)]] = measure.string();
    }
  }

  std::vector<Decimal> read_amounts(Json object) {
    if (object.kind() == Json::Kind::number) {
      object.refuse(in_quotes(object.key()) + " must name its dimensions, as in {\"weight\": " +
                    object.number().text() + "}");
    }
    std::vector<Decimal> amounts(problem_.dimensions.size());
    for (const Json member : object.members()) amounts[dimension_of(member)] = number(member);
    return amounts;
  }

  Warehouse read_warehouse(Json entry) {
    entry.allow({"name", "capacity", "conditions"});
    const Json capacity = entry.at("capacity");
    Warehouse warehouse{.name = text_at(entry, "name"),
                        .capacity = read_amounts(capacity),
                        .conditions = texts_at(entry, "conditions")};
    for (const std::string& dimension : problem_.dimensions) {
      if (!capacity.find(dimension)) capacity.refuse("the capacity lacks " + in_quotes(dimension));
    }
    return warehouse;
  }

  Unit read_unit(Json entry) {
    entry.allow({"name", "value", "size", "quantity", "group", "needs", "rule", "turnover",
                 "shelf_life", "extras"});
    Unit unit{.name = text_at(entry, "name"),
              .value = number(entry.at("value")),
              .size = read_amounts(entry.at("size")),
              .group = text_at(entry, "group"),
              .needs = texts_at(entry, "needs"),
              .turnover = number_at(entry, "turnover"),
              .shelf_life = number_at(entry, "shelf_life"),
              .extras = texts_at(entry, "extras")};
    if (const auto quantity = given(entry, "quantity")) unit.quantity = read_quantity(*quantity);
    if (const auto rule = given(entry, "rule")) {
      unit.rule = read_rule(*rule, rule_text, Rule::must, Rule::never);
    }
    if (unit.extras.size() > problem_.extra_columns.size()) {
      entry.refuse("there are more \"extras\" than \"extra_columns\"");
    }
    return unit;
  }

  Problem problem_;
  Roundings roundings_;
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
  check_version(file);
  file.allow({"stowage", "name", "dimensions", "measures", "horizon", "warehouses", "groups",
              "extra_columns", "units", "settings"});
  Reading reading = ProblemReader().read(file);
  if (faults == Faults::refused) refuse_faults(file, reading);
  return reading;
}

}  // namespace stowage::io
