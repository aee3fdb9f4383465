#include "stowage/io/cells/unit_fields.hpp"

#include <algorithm>
#include <utility>

#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

using Overrides = std::map<std::string, Override>;

template <typename Type>
bool has_type(const UnitField& field) {
  return std::holds_alternative<Type Unit::*>(field.member);
}

/// The member of `unit`, if it has that type.
template <typename Type, typename AnyUnit>
auto* member_if(const UnitField& field, AnyUnit& unit) {
  const auto* member = std::get_if<Type Unit::*>(&field.member);
  return member == nullptr ? nullptr : &(unit.**member);
}

template <typename Item>
Item& grown_to(std::vector<Item>& items, int index) {
  if (index >= std::ssize(items)) items.resize(index + 1);
  return items[index];
}

/// Gives the text of a member of each type.
struct CellWriter {
  const UnitField& field;
  int column;

  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(Decimal number) const { return number.text(); }
  std::string operator()(std::int64_t quantity) const { return quantity_text(quantity); }
  std::string operator()(Rule rule) const { return std::string(rule_text(rule)); }

  std::string operator()(const std::optional<Decimal>& number) const {
    return number ? number->text() : "";
  }

  std::string operator()(const std::vector<Decimal>& sizes) const {
    return column < std::ssize(sizes) ? sizes[column].text() : "";
  }

  std::string operator()(const std::vector<std::string>& texts) const {
    if (is_list(field)) return conditions_text(texts);
    return column < std::ssize(texts) ? texts[column] : "";
  }

  std::string operator()(const Overrides& overrides) const {
    std::vector<std::string> entries;
    for (const auto& [warehouse, there] : overrides) {
      if (there.value) entries.push_back(warehouse + ": value " + there.value->text());
      for (const auto& [dimension, size] : there.size) {
        entries.push_back(warehouse + ": ");
        entries.back().append(dimension).append(" ").append(size.text());
      }
    }
    return conditions_text(entries);
  }
};

/// Reads "Hall: value 27, Hall: weight 26". An entry without a warehouse keeps the one before it.
Typed<Overrides> read_typed_overrides(std::string_view text) {
  Typed<Overrides> typed;
  std::string warehouse;
  for (const std::string& entry : read_typed_conditions(text)) {
    std::string_view rest = entry;
    if (const auto colon = rest.rfind(':'); colon != std::string_view::npos) {
      warehouse = trim(rest.substr(0, colon));
      rest = trim(rest.substr(colon + 1));
    }
    const auto space = rest.rfind(' ');
    if (warehouse.empty() || space == std::string_view::npos) {
      return {.error = in_quotes(entry) + " is not of the form \"Hall: value 27\""};
    }
    const Typed<Decimal> number = read_typed_number(rest.substr(space));
    if (!number.ok()) return {.error = number.error};
    typed.rounded |= number.rounded;
    const std::string what(trim(rest.substr(0, space)));
    Override& there = typed.value[warehouse];
    (what == "value" ? there.value.emplace() : there.size[what]) = number.value;
  }
  return typed;
}

/// Puts typed text into a member of each type.
struct CellTyper {
  const UnitField& field;
  std::string_view text;
  int column;
  std::string_view measure;

  template <typename Target, typename Value>
  static FieldOutcome assign(Target& target, Typed<Value> typed) {
    if (typed.ok()) target = std::move(typed.value);
    return {std::move(typed.error), typed.rounded};
  }

  FieldOutcome operator()(std::int64_t& count) const {
    return assign(count, read_typed_quantity(text));
  }
  FieldOutcome operator()(Rule& rule) const { return assign(rule, read_typed_rule(text)); }
  FieldOutcome operator()(Overrides& at) const { return assign(at, read_typed_overrides(text)); }

  FieldOutcome operator()(std::string& target) const {
    target = text;
    return {};
  }

  FieldOutcome operator()(Decimal& number) const {
    if (text.empty()) return {"enter the " + fold(field.title)};
    return assign(number, read_typed_number(text, measure));
  }

  FieldOutcome operator()(std::optional<Decimal>& number) const {
    if (!text.empty()) return assign(number, read_typed_number(text, measure));
    number.reset();
    return {};
  }

  FieldOutcome operator()(std::vector<Decimal>& sizes) const {
    return assign(grown_to(sizes, column),
                  text.empty() ? Typed<Decimal>() : read_typed_number(text, measure));
  }

  FieldOutcome operator()(std::vector<std::string>& texts) const {
    if (!is_list(field)) return (*this)(grown_to(texts, column));
    texts = read_typed_conditions(text);
    return {};
  }
};

}  // namespace

bool is_numeric(const UnitField& field) {
  return has_type<Decimal>(field) || has_type<std::optional<Decimal>>(field) ||
         has_type<std::vector<Decimal>>(field) || has_type<std::int64_t>(field);
}

bool is_list(const UnitField& field) {
  return has_type<std::vector<std::string>>(field) && field.columns == UnitField::Columns::one;
}

bool is_set(const UnitField& field, const Unit& unit) {
  static const Unit fresh;
  return std::visit([&](auto member) { return unit.*member != fresh.*member; }, field.member);
}

bool is_used(const UnitField& field, const Problem& problem) {
  return std::any_of(problem.units.begin(), problem.units.end(),
                     [&](const Unit& unit) { return is_set(field, unit); });
}

void copy_field(const UnitField& field, const Unit& from, Unit& to) {
  std::visit([&](auto member) { to.*member = from.*member; }, field.member);
}

std::string field_text(const UnitField& field, const Unit& unit, int column) {
  return std::visit(
      [&](auto member) {
        return CellWriter{field, column}(unit.*member);
      },
      field.member);
}

std::optional<Decimal> field_number(const UnitField& field, const Unit& unit, int column) {
  if (const auto* number = member_if<Decimal>(field, unit)) return *number;
  if (const auto* number = member_if<std::optional<Decimal>>(field, unit)) return *number;
  if (const auto* sizes = member_if<std::vector<Decimal>>(field, unit)) {
    if (column < std::ssize(*sizes)) return (*sizes)[column];
  }
  if (const auto* count = member_if<std::int64_t>(field, unit)) {
    if (*count != unlimited) return Decimal(*count);
  }
  return std::nullopt;
}

FieldOutcome type_field(const UnitField& field, Unit& unit, std::string_view text, int column,
                        std::string_view measure) {
  const CellTyper typer{field, trim(text), column, measure.empty() ? field.measure : measure};
  return std::visit([&](auto member) { return typer(unit.*member); }, field.member);
}

bool set_field_number(const UnitField& field, Unit& unit, Decimal number, int column) {
  if (auto* required = member_if<Decimal>(field, unit)) {
    *required = number;
  } else if (auto* optional = member_if<std::optional<Decimal>>(field, unit)) {
    *optional = number;
  } else if (auto* sizes = member_if<std::vector<Decimal>>(field, unit)) {
    grown_to(*sizes, column) = number;
  } else {
    return false;
  }
  return true;
}

}  // namespace stowage::io
