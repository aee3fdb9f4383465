#include "stowage/app/document/draft.hpp"

#include <algorithm>
#include <array>

#include "stowage/app/document/references.hpp"
#include "stowage/io/cells/typed.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"

namespace stowage::app {
namespace {

using Field = Cell::Field;

using Outcome = io::FieldOutcome;

/// Of the fields before `first_of_unit`.
constexpr auto own_field_keys =
    std::to_array<std::string_view>({"title", "currency", "horizon", "dimension", "measure",
                                     "warehouse", "capacity", "conditions", "count", "cost"});
static_assert(own_field_keys.size() == static_cast<std::size_t>(Field::first_of_unit));

std::string optional_text(const std::optional<Decimal>& number) {
  return number ? number->text() : "";
}

template <typename Value, typename Target>
Outcome assign(Target& target, const io::Typed<Value>& typed) {
  if (typed.ok()) target = typed.value;
  return {typed.error, typed.rounded};
}

Outcome assign_required(Decimal& target, const std::string& text, const std::string& what,
                        const std::string& measure = {}) {
  if (text.empty()) return {"enter the " + what};
  return assign(target, io::read_typed_number(text, measure));
}

Outcome assign_optional(std::optional<Decimal>& target, const std::string& text) {
  if (!text.empty()) return assign(target, io::read_typed_number(text));
  target.reset();
  return {};
}

/// A zero or a blank is taken only where the unit has some other size.
Outcome assign_size(Problem& problem, Cell cell, const std::string& text) {
  std::vector<Decimal>& size = problem.units[cell.index].size;
  const std::string& name = problem.dimensions[cell.column];
  Decimal amount;
  Outcome outcome;
  if (!text.empty()) {
    outcome = assign(amount, io::read_typed_number(text, measure_of(problem, cell.column)));
  }
  if (!outcome.error.empty()) return outcome;
  const auto is_positive = [](Decimal number) { return number > Decimal(); };
  const bool has_other_size = std::count_if(size.begin(), size.end(), is_positive) >
                              (is_positive(size[cell.column]) ? 1 : 0);
  if (!is_positive(amount) && !has_other_size) {
    return {text.empty() ? "enter the " + name : "the " + name + " must be more than zero"};
  }
  size[cell.column] = amount;
  return outcome;
}

Outcome rename_dimension(Problem& problem, int dimension, const std::string& name) {
  std::string& current = problem.dimensions[dimension];
  if (name == current) return {};
  if (name.empty()) return {"a dimension needs a name"};
  if (std::count(problem.dimensions.begin(), problem.dimensions.end(), name) > 0) {
    return {"another dimension is named " + in_quotes(name)};
  }
  if (auto measure = problem.measures.extract(current)) problem.measures[name] = measure.mapped();
  follow_dimension_name(problem, current, name);
  current = name;
  return {};
}

void set_measure(Problem& problem, int dimension, const std::string& measure) {
  problem.measures.erase(problem.dimensions[dimension]);
  if (!measure.empty()) problem.measures[problem.dimensions[dimension]] = measure;
}

Outcome assign_count(int& count, const std::string& text) {
  const io::Typed<std::int64_t> typed = io::read_typed_quantity(text);
  if (!typed.ok() || typed.value < 1 || typed.value > limits::warehouses) {
    return {"the count must be a whole number from 1 to " + grouped(limits::warehouses)};
  }
  count = static_cast<int>(typed.value);
  return {};
}

Outcome assign_to_cell(Problem& problem, Cell cell, const std::string& text) {
  switch (cell.field) {
    case Field::horizon: return assign_optional(problem.horizon, text);
    case Field::dimension: return rename_dimension(problem, cell.column, text);
    case Field::capacity:
      return assign_required(problem.warehouses[cell.index].capacity[cell.column], text, "capacity",
                             measure_of(problem, cell.column));
    case Field::title: problem.name = text; break;
    case Field::measure: set_measure(problem, cell.column, text); break;
    case Field::currency: problem.currency = text; break;
    case Field::warehouse: rename_warehouse(problem, cell.index, text); break;
    case Field::count: return assign_count(problem.warehouses[cell.index].count, text);
    case Field::cost:
      return assign_required(problem.warehouses[cell.index].cost, text.empty() ? "0" : text,
                             "cost");
    case Field::size: return assign_size(problem, cell, text);
    case Field::name: rename_unit(problem, cell.index, text); break;
    case Field::conditions:
      problem.warehouses[cell.index].conditions = io::read_typed_conditions(text);
      break;
    default:
      return io::type_field(unit_field_of(cell.field), problem.units[cell.index], text,
                            cell.column);
  }
  return {};
}

bool try_text(Draft& draft, Cell cell, const std::string& text) {
  const Outcome outcome = assign_to_cell(draft.problem, cell, std::string(io::trim(text)));
  if (outcome.error.empty()) {
    draft.invalid_entries.erase(cell);
  } else {
    draft.invalid_entries[cell] = {text, outcome.error};
  }
  return outcome.rounded;
}

}  // namespace

const io::UnitField& unit_field_of(Field field) {
  return io::unit_fields.at(static_cast<std::size_t>(field) - own_field_keys.size());
}

Field cell_field_of(const io::UnitField& field) {
  return static_cast<Field>(own_field_keys.size() + io::unit_field_index(field.key));
}

std::string_view key_of(Field field) {
  return field < Field::first_of_unit ? own_field_keys.at(static_cast<std::size_t>(field))
                                      : unit_field_of(field).key;
}

std::optional<Field> field_with_key(std::string_view key) {
  for (std::size_t index = 0; index < own_field_keys.size() + io::unit_fields.size(); ++index) {
    if (key_of(static_cast<Field>(index)) == key) return static_cast<Field>(index);
  }
  return std::nullopt;
}

bool Cell::of_dimension() const {
  return field == Field::dimension || field == Field::measure || field == Field::capacity ||
         field == Field::size;
}

int column_count(const Problem& problem, Field field) {
  if (field == Field::extra) return static_cast<int>(problem.extra_columns.size());
  return Cell{0, field}.of_dimension() ? static_cast<int>(problem.dimensions.size()) : 1;
}

std::string column_title(const Problem& problem, Cell cell) {
  if (cell.of_dimension()) return io::capitalised(problem.dimensions[cell.column]);
  if (cell.field == Field::extra) return problem.extra_columns[cell.column];
  if (cell.field == Field::warehouse) return "Name";
  return io::capitalised(
      std::string(cell.of_unit() ? unit_field_of(cell.field).title : key_of(cell.field)));
}

bool has_cell(const Problem& problem, Cell cell) {
  const auto within = [](int index, const auto& items) {
    return index >= 0 && index < std::ssize(items);
  };
  return (!cell.of_unit() || within(cell.index, problem.units)) &&
         (!cell.of_warehouse() || within(cell.index, problem.warehouses)) &&
         (!cell.of_dimension() || within(cell.column, problem.dimensions)) &&
         (cell.field != Field::extra || within(cell.column, problem.extra_columns));
}

std::string cell_text(const Draft& draft, Cell cell) {
  if (const auto invalid_entry = draft.invalid_entries.find(cell);
      invalid_entry != draft.invalid_entries.end())
    return invalid_entry->second.text;
  const Problem& problem = draft.problem;
  switch (cell.field) {
    case Field::title: return problem.name;
    case Field::horizon: return optional_text(problem.horizon);
    case Field::dimension: return problem.dimensions[cell.column];
    case Field::measure: return measure_of(problem, cell.column);
    case Field::warehouse: return problem.warehouses[cell.index].name;
    case Field::capacity: return problem.warehouses[cell.index].capacity[cell.column].text();
    case Field::conditions: return io::conditions_text(problem.warehouses[cell.index].conditions);
    case Field::currency: return problem.currency;
    case Field::count: return std::to_string(problem.warehouses[cell.index].count);
    case Field::cost: return problem.warehouses[cell.index].cost.text();
    default:
      return io::field_text(unit_field_of(cell.field), problem.units[cell.index], cell.column);
  }
}

bool type_into(Draft& draft, Cell cell, const std::string& text) {
  return type_into(draft, {{cell, text}});
}

bool type_into(Draft& draft, const std::vector<std::pair<Cell, std::string>>& entries) {
  bool rounded = false;
  for (const auto& [cell, text] : entries) rounded |= try_text(draft, cell, text);
  // One cell can mend another: a size makes a blank beside it a zero, a measure makes "2 t" a
  // number.
  for (const auto& [other, invalid_entry] : std::map(draft.invalid_entries))
    try_text(draft, other, invalid_entry.text);
  return rounded;
}

}  // namespace stowage::app
