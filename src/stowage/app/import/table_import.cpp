#include "stowage/app/import/table_import.hpp"

#include <algorithm>

#include "stowage/app/import/append.hpp"
#include "stowage/io/table/heading.hpp"
#include "stowage/io/table/warehouse_options.hpp"
#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/numeral.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::app {
namespace {

bool looks_like_size(const io::Column& column) {
  if (column.role != io::Role::extra || !column.holds_numbers) return false;
  const io::Heading heading = io::read_heading(column.heading);
  return heading.fit != io::Heading::Fit::total &&
         (heading.role == io::Role::dimension ||
          (heading.role == io::Role::extra && !heading.measure.empty() &&
           io::role_of_measure(heading.measure) == io::Role::extra));
}

}  // namespace

TableImport::TableImport(std::string bytes, const Document& current, bool pasted)
    : bytes_(std::move(bytes)),
      current_(current.draft),
      keeps_warehouses_(current.is_own || current.draft->problem.warehouses.size() == 1) {
  // The user's own dimensions claim their columns. An example's would only surprise.
  if (current.is_own) {
    for (const std::string& name : current_->problem.dimensions)
      options_.capacities.push_back({name});
  }
  // Bare numbers between tabs came from a spreadsheet's cells.
  if (pasted && bytes_.find('\t') != std::string::npos) options_.separator = '\t';
  open();
  if (!refusal_.empty() && source_.sheets.size() < 2) throw InputError(refusal_);
  appends_ = pasted && current.is_own && !current_->problem.units.empty() &&
             !proposal_.outline.heading_row;
}

void TableImport::open() {
  try {
    source_ = io::open_table(bytes_, options_);
    propose();
  } catch (const InputError& error) {
    proposal_ = {};
    refusal_ = error.what();
  }
}

void TableImport::propose() {
  try {
    proposal_ = io::propose(source_, options_);
    refusal_.clear();
  } catch (const InputError& error) {
    proposal_ = {};
    refusal_ = error.what();
  }
  needed_ = io::needed_conditions(proposal_.problem);
}

void TableImport::set_option(const std::string& key, const std::string& text) {
  io::set_option(options_, key, text);
  if (io::is_listed(key, "sheet|separator|encoding|header-line")) {
    // The columns may be others now.
    options_.columns.clear();
    options_.last_line.reset();
    made_dimensions_.clear();
  }
  if (io::is_listed(key, "sheet|separator")) {
    options_.header_line.reset();
    typed_.clear();
  }
  io::is_listed(key, "sheet|separator|encoding") ? open() : propose();
}

void TableImport::set_role(int column, io::Role role) {
  made_dimensions_.erase(column);
  options_.columns.push_back({role, "#" + std::to_string(column + 1)});
  propose();
}

void TableImport::mend(int row, int column, const std::string& text) {
  source_.grid = source_.grid.with_cell(row, {.text = text, .column = column});
  propose();
}

int TableImport::warehouses() const {
  return keeps_warehouses() ? static_cast<int>(current().warehouses.size()) : 1;
}

std::vector<const io::Column*> TableImport::capacity_columns() const {
  std::vector<const io::Column*> columns;
  if (const io::Column* weight = io::find_column(proposal_.columns, io::Role::weight))
    columns.push_back(weight);
  for (const io::Column& column : proposal_.columns) {
    if (column.role == io::Role::dimension || looks_like_size(column)) columns.push_back(&column);
  }
  return columns;
}

std::string TableImport::capacity_text(int warehouse, const io::Column& column) const {
  if (const auto typed = typed_.find({warehouse, column.index}); typed != typed_.end())
    return typed->second;
  const int dimension = find_dimension(current(), column.dimension).value_or(-1);
  if (!column.is_size() || !keeps_warehouses() || dimension < 0 ||
      made_dimensions_.contains(column.index) ||
      current_->invalid_entries.contains({warehouse, Cell::Field::capacity, dimension})) {
    return "";
  }
  const auto capacity = restated(current().warehouses[warehouse].capacity[dimension],
                                 measure_of(current(), dimension), column.measure);
  return capacity ? capacity->text() : "";
}

io::Typed<Decimal> TableImport::capacity(int warehouse, const io::Column& column) const {
  const std::string text = capacity_text(warehouse, column);
  const auto numeral = io::split_numeral(text);
  const io::Measure* typed = numeral ? io::find_measure(numeral->label) : nullptr;
  const bool names_usual = column.measure.empty() && typed != nullptr && typed->is_usual();
  auto capacity = io::read_typed_number(text, names_usual ? typed->symbol : column.measure);
  if (capacity.ok() && capacity.value <= Decimal())
    capacity.error = "the capacity must be more than zero";
  return capacity;
}

void TableImport::set_capacity(int warehouse, int column, const std::string& text) {
  typed_[{warehouse, column}] = text;
  const bool any_typed = std::any_of(typed_.begin(), typed_.end(), [&](const auto& entry) {
    return entry.first.second == column && !entry.second.empty();
  });
  const bool is_extra = std::any_of(
      proposal_.columns.begin(), proposal_.columns.end(),
      [&](const io::Column& one) { return one.index == column && one.role == io::Role::extra; });
  if (any_typed && is_extra) {
    set_role(column, io::Role::dimension);
    made_dimensions_.insert(column);
  } else if (!any_typed && made_dimensions_.contains(column)) {
    set_role(column, io::Role::extra);
  }
}

std::vector<std::string> TableImport::unmet_conditions() const {
  std::vector<std::string> unmet = needed_;
  if (keeps_warehouses())
    std::erase_if(unmet, [&](const std::string& need) { return io::is_offered(current(), need); });
  return unmet;
}

void TableImport::set_offered(const std::string& condition, bool offered) {
  if (offered) {
    offered_.insert(condition);
  } else {
    offered_.erase(condition);
  }
}

std::string TableImport::obstacle() const {
  if (!refusal_.empty()) return "This cannot be read as it is.";
  if (!proposal_.questions.empty()) return "Answer the question first.";
  if (proposal_.problem.units.empty()) return "No row can be read yet.";
  for (const io::Column& column : proposal_.columns) {
    for (int warehouse = 0; column.is_size() && warehouse < warehouses(); ++warehouse) {
      if (!capacity(warehouse, column).ok()) return "Give the " + column.dimension + " capacity.";
    }
  }
  return appends_ ? obstacle_to_appending(current(), proposal_.problem) : "";
}

Problem TableImport::problem() const {
  Problem problem = proposal_.problem;
  problem.warehouses = keeps_warehouses() ? current().warehouses : std::vector<Warehouse>(1);
  for (int index = 0; index < warehouses(); ++index) {
    Warehouse& warehouse = problem.warehouses[index];
    warehouse.capacity.clear();
    for (const std::string& dimension : problem.dimensions) {
      const auto column =
          std::find_if(proposal_.columns.begin(), proposal_.columns.end(),
                       [&](const io::Column& one) { return one.dimension == dimension; });
      warehouse.capacity.push_back(capacity(index, *column).value);
    }
    for (const std::string& condition : unmet_conditions()) {
      if (offers(condition)) warehouse.conditions.push_back(condition);
    }
  }
  return problem;
}

}  // namespace stowage::app
