#include "stowage/app/document/draft.hpp"

#include <algorithm>

#include "stowage/io/cells/typed.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::app {
namespace {

using Field = Cell::Field;

/// What typing into one cell gave: the cause of a refusal, or nothing.
struct Outcome {
  std::string error{};
  bool rounded = false;
};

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
  current = name;
  return {};
}

void set_measure(Problem& problem, int dimension, const std::string& measure) {
  problem.measures.erase(problem.dimensions[dimension]);
  if (!measure.empty()) problem.measures[problem.dimensions[dimension]] = measure;
}

Outcome assign_to_unit(Problem& problem, Cell cell, const std::string& text) {
  Unit& unit = problem.units[cell.index];
  switch (cell.field) {
    case Field::size: return assign_size(problem, cell, text);
    case Field::value: return assign_required(unit.value, text, "value");
    case Field::quantity: return assign(unit.quantity, io::read_typed_quantity(text));
    case Field::rule: return assign(unit.rule, io::read_typed_rule(text));
    case Field::turnover: return assign_optional(unit.turnover, text);
    case Field::shelf_life: return assign_optional(unit.shelf_life, text);
    case Field::name: unit.name = text; break;
    case Field::group: unit.group = text; break;
    case Field::needs: unit.needs = io::read_typed_conditions(text); break;
    default: unit.extras.resize(problem.extra_columns.size()); unit.extras[cell.column] = text;
  }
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
    case Field::warehouse: problem.warehouses[cell.index].name = text; break;
    case Field::conditions:
      problem.warehouses[cell.index].conditions = io::read_typed_conditions(text);
      break;
    default: return assign_to_unit(problem, cell, text);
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

std::string unit_text(const Unit& unit, Cell cell) {
  switch (cell.field) {
    case Field::name: return unit.name;
    case Field::size: return unit.size[cell.column].text();
    case Field::value: return unit.value.text();
    case Field::quantity: return io::quantity_text(unit.quantity);
    case Field::group: return unit.group;
    case Field::needs: return io::conditions_text(unit.needs);
    case Field::rule: return std::string(io::rule_text(unit.rule));
    case Field::turnover: return optional_text(unit.turnover);
    case Field::shelf_life: return optional_text(unit.shelf_life);
    default: return cell.column < std::ssize(unit.extras) ? unit.extras[cell.column] : "";
  }
}

}  // namespace

bool Cell::of_dimension() const {
  return field == Field::dimension || field == Field::measure || field == Field::capacity ||
         field == Field::size;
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
    default: return unit_text(problem.units[cell.index], cell);
  }
}

bool type_into(Draft& draft, Cell cell, const std::string& text) {
  const bool rounded = try_text(draft, cell, text);
  // One cell can mend another: a size makes a blank beside it a zero, a measure makes "2 t" a
  // number.
  for (const auto& [other, invalid_entry] : std::map(draft.invalid_entries))
    try_text(draft, other, invalid_entry.text);
  return rounded;
}

}  // namespace stowage::app
