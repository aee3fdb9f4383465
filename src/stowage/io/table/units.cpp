#include <algorithm>
#include <map>

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/table/heading.hpp"
#include "stowage/io/table/proposal.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/model/validation.hpp"

namespace stowage::io {
namespace {

/// People put a dash where a cell does not apply.
bool says_nothing(Cell cell) {
  return cell.text.empty() ||
         (cell.kind == Cell::Kind::text && cell.text.size() <= 3 && is_listed(cell.text, "-|–|—"));
}

/// The weight first, then as the capacities were given, so that the order of columns is of no
/// account.
std::vector<const Column*> sizes_in_order(const std::vector<Column>& columns,
                                          const ReadOptions& options) {
  std::vector<const Column*> sizes;
  const auto add_where = [&](const auto& test) {
    for (const Column& column : columns) {
      if (column.is_size() && test(column) && std::count(sizes.begin(), sizes.end(), &column) == 0)
        sizes.push_back(&column);
    }
  };
  add_where([](const Column& column) { return column.role == Role::weight; });
  for (const Capacity& capacity : options.capacities) {
    add_where(
        [&](const Column& column) { return same_dimension(column.dimension, capacity.dimension); });
  }
  add_where([](const Column& /*any*/) { return true; });
  return sizes;
}

Role role_of(Fault::Field field) {
  switch (field) {
    case Fault::Field::quantity: return Role::quantity;
    case Fault::Field::rule: return Role::rule;
    case Fault::Field::turnover: return Role::turnover;
    case Fault::Field::shelf_life: return Role::shelf_life;
    default: return Role::value;
  }
}

class UnitReader {
 public:
  UnitReader(Proposal& proposal, const Grid& grid, const ReadOptions& options)
      : proposal_(proposal),
        problem_(proposal.problem),
        grid_(grid),
        sizes_(sizes_in_order(proposal.columns, options)) {}

  void read() {
    if (sizes_.size() > limits::dimensions) {
      throw InputError("the table has more than the limit of " +
                       counted(limits::dimensions, "dimension"));
    }
    problem_.dimensions.clear();
    for (const Column* column : sizes_) {
      problem_.dimensions.push_back(column->dimension);
      if (!column->measure.empty()) problem_.measures[column->dimension] = column->measure;
    }
    for (const Column& column : proposal_.columns) {
      if (column.role == Role::extra && !is_overflow(column))
        problem_.extra_columns.push_back(column.title());
    }
    trial_ = {.dimensions = problem_.dimensions,
              .warehouses = {{.capacity = std::vector(sizes_.size(), Decimal(1))}},
              .units = {{}}};
    for (const int row : proposal_.cargo_rows) read_row(row);
    if (roundings_.any()) proposal_.notices.push_back(roundings_.notice());
  }

 private:
  /// Whether `column` lies beyond the headings of delimited text, where a stray separator puts it.
  bool is_overflow(const Column& column) const {
    const auto heading_row = proposal_.outline.heading_row;
    return heading_row && column.role == Role::extra && column.index >= grid_.width(*heading_row);
  }

  void read_row(int row) {
    row_ = row;
    fault_.reset();
    Unit& unit = trial_.units.front();
    unit = {};
    check_width();
    for (const Column* column : sizes_) unit.size.push_back(size_in(*column));
    for (const Column& column : proposal_.columns) read_cell(column, unit);
    while (!unit.extras.empty() && unit.extras.back().empty()) unit.extras.pop_back();
    if (!fault_) validate();
    if (fault_) return proposal_.bad_rows.push_back(*fault_);
    if (problem_.units.size() == limits::units) {
      refuse_line(grid_.line(row),
                  "the table is larger than the limit of " + counted(limits::units, "unit"));
    }
    problem_.units.push_back(std::move(unit));
  }

  /// An unquoted "12,5" between commas shifts every later cell to the right.
  void check_width() {
    const auto heading_row = proposal_.outline.heading_row;
    if (!heading_row || grid_.width(row_) <= grid_.width(*heading_row)) return;
    for (const Column& column : proposal_.columns) {
      const std::string_view text = grid_.at(row_, column.index).text;
      const bool misplaced = column.role == Role::extra && !column.holds_numbers &&
                             is_numeric(text) &&
                             grid_.width(row_) > grid_.width(proposal_.cargo_rows.front());
      if (text.empty() || !(is_overflow(column) || misplaced)) continue;
      reject(column, "it has " + counted(grid_.width(row_), "cell") + " under " +
                         counted(grid_.width(*heading_row), "heading") +
                         "; put quotes around a cell that holds the separator");
    }
  }

  void read_cell(const Column& column, Unit& unit) {
    const Cell cell = grid_.at(row_, column.index);
    if (column.role == Role::name) unit.name = cell.text;
    if (column.role == Role::extra && !is_overflow(column)) unit.extras.emplace_back(cell.text);
    if (column.role == Role::value) unit.value = taken(column, amount_in(column, cell));
    if (says_nothing(cell)) return;
    switch (column.role) {
      case Role::quantity:
        unit.quantity = says_unlimited(cell.text)
                            ? unlimited
                            : taken(column, to_quantity(cell.text, amount_in(column, cell)));
        break;
      case Role::group: unit.group = cell.text; break;
      case Role::group_rule: read_group_rule(column, cell); break;
      case Role::conditions: unit.needs = read_typed_conditions(cell.text); break;
      case Role::rule: unit.rule = taken(column, read_typed_rule(cell.text)); break;
      case Role::turnover: unit.turnover = taken(column, amount_in(column, cell)); break;
      case Role::shelf_life: unit.shelf_life = taken(column, amount_in(column, cell)); break;
      default: break;
    }
  }

  void read_group_rule(const Column& column, Cell cell) {
    const GroupRule rule = taken(column, read_typed_group_rule(cell.text));
    const Column* groups = find_column(proposal_.columns, Role::group);
    const std::string group(groups == nullptr ? "" : grid_.at(row_, groups->index).text);
    if (fault_ || group.empty()) return;
    if (group_rules_.emplace(group, rule).first->second != rule) {
      reject(column, "an earlier line gives the group " + in_quotes(group) + " another rule");
    } else if (rule != GroupRule::exactly_one) {
      problem_.groups[group] = rule;
    }
  }

  Decimal size_in(const Column& column) {
    const Cell cell = grid_.at(row_, column.index);
    return sizes_.size() > 1 && says_nothing(cell) ? Decimal()
                                                   : taken(column, amount_in(column, cell));
  }

  Typed<Decimal> amount_in(const Column& column, Cell cell) const {
    if (cell.text.empty()) return {.error = "is missing"};
    if (cell.kind == Cell::Kind::date)
      return {.error = in_quotes(cell.text) + " is a date or a time, not a number"};
    if (cell.kind == Cell::Kind::uncalculated) {
      return {.error =
                  "is a formula without a stored result; open the workbook in a spreadsheet and "
                  "save it"};
    }
    auto numeral = split_numeral(cell.text);
    std::string_view text = cell.text;
    const Column* beside = column.role == Role::weight
                               ? find_column(proposal_.columns, Role::weight_measure)
                               : nullptr;
    std::string joined;
    if (numeral && numeral->label.empty() && beside != nullptr) {
      numeral->label = grid_.at(row_, beside->index).text;
      text = trim(joined.append(cell.text).append(" ").append(numeral->label));
    }
    if (numeral && numeral->label.empty()) numeral->label = column.bare_measure;
    return read_amount(text, numeral, cell.kind == Cell::Kind::number ? '.' : column.decimal_mark,
                       column.measure);
  }

  template <typename Value>
  Value taken(const Column& column, const Typed<Value>& typed) {
    if (typed.rounded) roundings_.add(grid_.line(row_));
    if (!typed.ok()) {
      reject(column, "the " +
                         (column.is_size() ? column.dimension : phrase_of(name_of(column.role))) +
                         " " + typed.error);
    }
    return typed.value;
  }

  void validate() {
    for (const Fault& fault : find_faults(trial_, Weightless::refused)) {
      if (fault.index < 0) continue;
      const Column* column = fault.field == Fault::Field::size
                                 ? sizes_[fault.dimension]
                                 : find_column(proposal_.columns, role_of(fault.field));
      reject(*column, fault.cause);
    }
  }

  /// A row is listed once, by its first fault.
  void reject(const Column& column, const std::string& cause) {
    if (!fault_) fault_ = {row_, grid_.line(row_), column.index, cause};
  }

  Proposal& proposal_;
  Problem& problem_;
  const Grid& grid_;
  std::vector<const Column*> sizes_;
  Problem trial_;  ///< Holds the one unit being read, for the model's own checks.
  std::map<std::string, GroupRule> group_rules_;
  Roundings roundings_;
  int row_ = 0;
  std::optional<BadRow> fault_;
};

}  // namespace

void read_units(Proposal& proposal, const Grid& grid, const ReadOptions& options) {
  UnitReader(proposal, grid, options).read();
}

}  // namespace stowage::io
