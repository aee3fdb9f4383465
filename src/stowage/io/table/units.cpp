#include <algorithm>
#include <map>

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/cells/unit_fields.hpp"
#include "stowage/io/table/delimited.hpp"
#include "stowage/io/table/heading.hpp"
#include "stowage/io/table/proposal.hpp"
#include "stowage/io/table/row_reader.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/model/validation.hpp"

namespace stowage::io {
namespace {

bool says_nothing(Cell cell) {
  return cell.text.empty() || (cell.kind == Cell::Kind::text && is_dash(cell.text));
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
        goal_(options.goal),
        takes_sections_(options.wants_tags || !options.named_tags.empty()),
        numbers_(proposal, grid, options),
        quantity_(find_column(proposal.columns, Role::quantity)),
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
      if (column.is_kept() && !is_overflow(column))
        problem_.extra_columns.push_back(column.title());
    }
    trial_ = {.dimensions = problem_.dimensions,
              .warehouses = {{.capacity = std::vector(sizes_.size(), Decimal(1))}},
              .units = {{}}};
    problem_.units.reserve(std::min<std::size_t>(proposal_.cargo_rows.size(), limits::units));
    for (const int row : proposal_.cargo_rows) read_row(row);
    if (roundings_.any()) proposal_.notices.push_back(roundings_.notice());
  }

 private:
  /// Whether `column` lies beyond the headings of delimited text, where a stray separator puts it.
  bool is_overflow(const Column& column) const {
    return column.role == Role::extra && column.index >= width_of_headings();
  }

  int width_of_headings() const {
    const Outline& outline = proposal_.outline;
    if (!outline.heading_row) return Grid::most_columns;
    return std::max(grid_.width(*outline.heading_row),
                    grid_.width(outline.second_row.value_or(*outline.heading_row)));
  }

  void read_row(int row) {
    row_ = row;
    fault_.reset();
    Unit unit;
    check_width();
    if (quantity_ != nullptr) unit.quantity = pieces();
    unit.size.reserve(sizes_.size());
    for (const Column* column : sizes_) unit.size.push_back(size_in(*column, unit));
    for (const Column& column : proposal_.columns) read_cell(column, unit);
    while (!unit.extras.empty() && unit.extras.back().empty()) unit.extras.pop_back();
    if (takes_sections_) add_section_tag(unit);
    follow_goal(unit);
    if (!fault_) validate(unit);
    if (fault_) return proposal_.bad_rows.push_back(*fault_);
    if (problem_.units.size() == limits::units) {
      refuse_line(grid_.line(row),
                  "the table is larger than the limit of " + counted(limits::units, "unit"));
    }
    problem_.units.push_back(std::move(unit));
  }

  /// An unquoted "12,5" between commas shifts every later cell to the right.
  void check_width() {
    if (grid_.width(row_) <= width_of_headings()) return;
    for (const Column& column : proposal_.columns) {
      const std::string_view text = grid_.at(row_, column.index).text;
      const bool misplaced = column.role == Role::extra && !column.holds_numbers &&
                             is_numeric(text) &&
                             grid_.width(row_) > grid_.width(proposal_.cargo_rows.front());
      if (text.empty() || !(is_overflow(column) || misplaced)) continue;
      reject(column, "it has " + counted(grid_.width(row_), "cell") + " under " +
                         counted(width_of_headings(), "heading") +
                         "; put quotes around a cell that holds the separator");
    }
  }

  std::int64_t pieces() {
    const Cell cell = grid_.at(row_, quantity_->index);
    if (says_nothing(cell)) return 1;
    if (says_unlimited(cell.text)) return unlimited;
    // "12 boxes" under "Quantity" are twelve of whatever the row weighs.
    const auto numeral = is_digit(cell.text.back()) ? std::nullopt : split_numeral(cell.text);
    const std::vector<Token> label = numeral ? tokens_of(numeral->label) : std::vector<Token>();
    const bool counts_packs = label.size() == 1 && label.front().terms.has(Term::pack);
    const Typed<Decimal> count = counts_packs
                                     ? Typed<Decimal>{numeral->read(quantity_->decimal_mark).number}
                                     : numbers_.amount(row_, *quantity_);
    return taken(*quantity_, to_quantity(cell.text, count));
  }

  void read_cell(const Column& column, Unit& unit) {
    const Cell cell = grid_.at(row_, column.index);
    if (column.role == Role::name) unit.name = cell.stored_text();
    if (column.is_kept() && !is_overflow(column)) unit.extras.emplace_back(cell.stored_text());
    if (column.role == Role::value)
      unit.value = taken(column, numbers_.of_one_piece(row_, column, unit.quantity));
    if (says_nothing(cell)) return;
    switch (column.role) {
      case Role::tags:
        for (std::string& tag : tags_in(column, cell.stored_text())) add_tag(unit, std::move(tag));
        break;
      case Role::field: read_field(column, cell, unit); break;
      case Role::group: unit.group = cell.text; break;
      case Role::group_rule: read_group_rule(column, cell); break;
      case Role::conditions: unit.needs = read_typed_conditions(cell.text); break;
      case Role::rule: unit.rule = taken(column, read_typed_rule(cell.text)); break;
      case Role::turnover: unit.turnover = taken(column, numbers_.amount(row_, column)); break;
      case Role::shelf_life: unit.shelf_life = taken(column, numbers_.amount(row_, column)); break;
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

  void read_field(const Column& column, Cell cell, Unit& unit) {
    const UnitField& field = unit_fields.at(column.field);
    if (is_numeric(field)) {
      set_field_number(field, unit, taken(column, numbers_.amount(row_, column)));
    } else if (const FieldOutcome outcome = type_field(field, unit, cell.text);
               !outcome.error.empty()) {
      reject(column, "under " + in_quotes(column.title()) + ", " + outcome.error);
    }
  }

  static void add_tag(Unit& unit, std::string tag) {
    if (std::count(unit.tags.begin(), unit.tags.end(), tag) == 0)
      unit.tags.push_back(std::move(tag));
  }

  /// The title over a row is as good as a column of categories.
  void add_section_tag(Unit& unit) const {
    const std::vector<int>& titles = proposal_.section_rows;
    const auto next = std::upper_bound(titles.begin(), titles.end(), row_);
    if (next == titles.begin()) return;
    std::string_view title = grid_.cells(*(next - 1)).front().text;
    if (title.ends_with(':')) title = trim(title.substr(0, title.size() - 1));
    if (!title.empty() && !is_numeric(title)) add_tag(unit, std::string(title));
  }

  void follow_goal(Unit& unit) const {
    for (std::size_t at = 0; at < sizes_.size(); ++at) {
      if (sizes_[at]->is_also_value) unit.value = unit.size[at];
    }
    if (goal_ == Goal::value) return;
    unit.value = goal_ == Goal::weight ? unit.size.front() : Decimal(goal_ == Goal::pieces ? 1 : 0);
    if (goal_ == Goal::fewest && unit.rule == Rule::free) unit.rule = Rule::must;
  }

  Decimal size_in(const Column& column, const Unit& unit) {
    if (sizes_.size() > 1 && says_nothing(grid_.at(row_, column.index))) return {};
    return taken(column, numbers_.of_one_piece(row_, column, unit.quantity));
  }

  template <typename Value>
  Value taken(const Column& column, const Typed<Value>& typed) {
    if (typed.rounded) roundings_.add(grid_.line(row_));
    if (!typed.ok()) {
      const std::string_view noun =
          column.role == Role::field ? unit_fields.at(column.field).key : name_of(column.role);
      reject(column,
             "the " + (column.is_size() ? column.dimension : phrase_of(noun)) + " " + typed.error);
    }
    return typed.value;
  }

  /// Names of warehouses are checked later, once there are warehouses.
  void validate(const Unit& unit) {
    // In a list, a negative value is a discount or a return, unless a rule may call for the unit.
    const Column* value = find_column(proposal_.columns, Role::value);
    if (value != nullptr && unit.value < Decimal() && unit.rule != Rule::must && unit.tags.empty())
      reject(*value, "the value must not be negative");
    const bool is_plain = unit.quantity >= 0 && unit.quantity != unlimited && !unit.turnover &&
                          !unit.shelf_life &&
                          std::all_of(unit.size.begin(), unit.size.end(),
                                      [](Decimal size) { return size > Decimal(); });
    if (is_plain) return;
    trial_.units = {{.size = unit.size,
                     .quantity = unit.quantity,
                     .rule = unit.rule,
                     .turnover = unit.turnover,
                     .shelf_life = unit.shelf_life}};
    for (const Fault& fault : find_faults(trial_, Weightless::refused)) {
      const Column* column = fault.field == Fault::Field::size
                                 ? sizes_[fault.dimension]
                                 : find_column(proposal_.columns, role_of(fault.field));
      if (fault.index >= 0) reject(column != nullptr ? *column : *sizes_.front(), fault.cause);
    }
  }

  /// A row is listed once, by its first fault.
  void reject(const Column& column, const std::string& cause) {
    if (!fault_) fault_ = {row_, grid_.line(row_), column.index, cause};
  }

  Proposal& proposal_;
  Problem& problem_;
  const Grid& grid_;
  Goal goal_;
  bool takes_sections_;
  RowReader numbers_;
  const Column* quantity_;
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
