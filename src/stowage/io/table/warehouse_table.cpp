#include "stowage/io/table/warehouse_table.hpp"

#include <algorithm>

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/table/candidate.hpp"
#include "stowage/io/table/heading_parts.hpp"
#include "stowage/io/table/proposal.hpp"
#include "stowage/io/table/row_reader.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"

namespace stowage::io {
namespace {

/// The dimension whose capacities stand under a heading such as "Max. load (t)" or "Pallet
/// capacity".
std::string dimension_limited_by(const Candidate& candidate) {
  const Heading& meaning = candidate.meaning;
  const Role measured =
      meaning.measure.empty() ? candidate.labels : role_of_measure(meaning.measure);
  if (meaning.terms.has(Term::weight) || measured == Role::weight) return "weight";
  if (meaning.terms.has(Term::volume) || measured == Role::dimension) return "volume";
  std::vector<std::string> words;
  for (const std::string& word : words_of(meaning.name)) {
    if (!terms_of(tokens_of(word)).has(Term::limit)) words.push_back(word);
  }
  if (!meaning.terms.has(Term::limit)) return dimension_name(meaning.name);
  if (words.empty() || words == std::vector<std::string>{"load"})
    return meaning.measure.empty() ? "weight" : meaning.measure;
  return join(words, " ");
}

Role role_in_warehouses(const Candidate& candidate) {
  const Heading& meaning = candidate.meaning;
  const Terms terms = meaning.terms;
  const std::string phrase = phrase_of(meaning.name);
  if (meaning.role == Role::conditions ||
      is_listed(phrase, "offers|features|climate|temperature|storage type"))
    return candidate.column.holds_numbers ? Role::extra : Role::conditions;
  if (!candidate.column.holds_numbers) return Role::extra;
  if (terms.has_any({Term::cost, Term::price, Term::charge}) ||
      is_listed(phrase, "rent|rate|hire") || role_of_measure(meaning.measure) == Role::value ||
      candidate.labels == Role::value) {
    return Role::value;
  }
  if (terms.has_any({Term::limit, Term::pack})) return Role::dimension;
  if (meaning.role == Role::quantity || is_listed(phrase, "number|how many") ||
      (terms.has(Term::warehouse) && (terms.has_any({Term::count, Term::quantity}) ||
                                      phrase.find(" of ") != std::string::npos))) {
    return Role::quantity;
  }
  const bool is_label = terms.has_any({Term::code, Term::number, Term::name, Term::warehouse}) &&
                        meaning.measure.empty();
  return is_label ? Role::extra : Role::dimension;
}

bool is_yes(std::string_view text) {
  return is_listed(fold(text), "yes|y|true|x|✓|ja|oui|si|sim|да");
}

bool holds_ticks(const Column& column, const Proposal& proposal, const Grid& grid) {
  return column.role == Role::extra && !column.heading.empty() &&
         std::all_of(proposal.cargo_rows.begin(), proposal.cargo_rows.end(), [&](int row) {
           const std::string_view text = grid.at(row, column.index).text;
           return text.empty() || is_yes(text) ||
                  is_listed(fold(text), "no|n|false|-|nein|non|нет");
         });
}

int merit_as_name(const Column& column) {
  if (column.role != Role::extra) return 0;
  const int for_text = column.holds_numbers ? 0 : 1;
  if (column.meaning.terms.has(Term::name)) return 4 + for_text;
  return (column.meaning.terms.has(Term::warehouse) ? 2 : 0) + for_text;
}

[[noreturn]] void refuse_measure(const std::string& dimension, const std::string& measure,
                                 const std::string& cause) {
  throw InputError("the " + dimension + " capacities are in " + measure + ", and " + cause);
}

std::vector<Column> warehouse_columns(const Grid& grid, const Outline& outline) {
  std::vector<Column> columns;
  const std::vector<Candidate> candidates = find_candidates(grid, outline);
  for (const Candidate& candidate : candidates) {
    Column column = candidate.column;
    column.meaning = candidate.meaning;
    column.role = role_in_warehouses(candidate);
    if (column.role == Role::dimension) column.dimension = dimension_limited_by(candidate);
    for (Column& earlier : columns) {
      const bool is_rival = column.role != Role::extra && earlier.role == column.role &&
                            earlier.dimension == column.dimension;
      // "Payload" says more than "Tare weight" beside it.
      const bool is_better =
          column.meaning.terms.has(Term::limit) &&
          (!earlier.meaning.terms.has(Term::limit) || earlier.meaning.terms.has(Term::gross));
      if (is_rival) (is_better ? earlier : column).role = Role::extra;
    }
    if (column.role == Role::dimension &&
        (column.dimension.empty() ||
         (column.dimension == "weight" && column.meaning.terms.has(Term::other))))
      column.role = Role::extra;
    columns.push_back(std::move(column));
  }
  const auto name = std::max_element(columns.begin(), columns.end(),
                                     [&](const Column& left, const Column& right) {
                                       return merit_as_name(left) < merit_as_name(right);
                                     });
  if (name != columns.end() && merit_as_name(*name) > 0) name->role = Role::name;
  return columns;
}

class WarehouseReader {
 public:
  WarehouseReader(const Proposal& proposal, const Grid& grid, const ReadOptions& options)
      : proposal_(proposal), grid_(grid), numbers_(proposal, grid, options) {
    for (const Column& column : proposal.columns) {
      if (holds_ticks(column, proposal, grid)) ticks_.push_back(&column);
    }
  }

  Warehouse read(int row) const {
    Warehouse warehouse;
    for (const Column& column : proposal_.columns) {
      const std::string_view text = grid_.at(row, column.index).text;
      if (column.role == Role::name) warehouse.name = text;
      if (column.role == Role::dimension)
        warehouse.capacity.push_back(number(row, column, column.dimension + " capacity", true));
      if (text.empty() || text == "-") continue;
      if (column.role == Role::value) warehouse.cost = number(row, column, "cost", false);
      if (column.role == Role::quantity) warehouse.count = count(row, column);
      if (column.role == Role::conditions) warehouse.conditions = read_typed_conditions(text);
    }
    for (const Column* column : ticks_) {
      if (is_yes(grid_.at(row, column->index).text))
        warehouse.conditions.push_back(
            dimension_name(column->heading.substr(0, column->heading.find('?'))));
    }
    return warehouse;
  }

 private:
  Decimal number(int row, const Column& column, const std::string& noun, bool above_zero) const {
    const Typed<Decimal> typed = numbers_.amount(row, column);
    if (!typed.ok()) refuse_line(grid_.line(row), "the " + noun + " " + typed.error);
    if (typed.value < Decimal() || (above_zero && typed.value == Decimal())) {
      refuse_line(
          grid_.line(row),
          "the " + noun + (above_zero ? " must be more than zero" : " must not be negative"));
    }
    return typed.value;
  }

  int count(int row, const Column& column) const {
    const Decimal count = number(row, column, "count", true);
    if (!count.is_whole() || count > Decimal(limits::warehouses))
      refuse_line(grid_.line(row),
                  "the count must be a whole number up to " + grouped(limits::warehouses));
    return static_cast<int>(count.to_double());
  }

  const Proposal& proposal_;
  const Grid& grid_;
  RowReader numbers_;
  std::vector<const Column*> ticks_;  ///< Columns of "yes" and "no", each for one condition.
};

std::string warehouse_summary(const Problem& table) {
  std::vector<std::string> parts = {counted(warehouse_count(table), "warehouse")};
  for (int dimension = 0; dimension < std::ssize(table.dimensions); ++dimension) {
    Decimal total;
    for (const Warehouse& warehouse : table.warehouses)
      total += warehouse.capacity[dimension] * warehouse.count;
    const std::string measure = measure_of(table, dimension);
    parts.push_back(table.dimensions[dimension] + " " + total.grouped() +
                    (measure.empty() ? "" : " " + measure));
  }
  return join(parts, ", ") + " in all";
}

}  // namespace

bool is_warehouse_table(const Grid& grid) {
  const Outline outline = find_outline(grid);
  if (!outline.heading_row) return false;
  bool has_limits = false;
  bool has_sizes = false;
  bool names_warehouses = false;
  bool is_first_text = true;
  for (const Candidate& one : find_candidates(grid, outline)) {
    const Terms terms = one.meaning.terms;
    const bool names_cargo = one.meaning.role == Role::name && terms.has(Term::item) &&
                             !terms.has(Term::warehouse) && is_first_text;
    if (names_cargo || terms.has(Term::value) || phrase_of(one.meaning.name) == "sku") return false;
    if (!one.column.holds_numbers) {
      names_warehouses = names_warehouses || (is_first_text && terms.has(Term::warehouse));
      is_first_text = false;
      continue;
    }
    has_limits = has_limits || terms.has(Term::limit);
    has_sizes = has_sizes || one.meaning.role == Role::weight;
    names_warehouses = names_warehouses && !terms.has(Term::price);
  }
  return names_warehouses || (has_limits && !has_sizes);
}

Reading read_warehouse_table(const Source& source, const ReadOptions& options,
                             std::vector<Question>& questions) {
  const Grid& grid = source.grid;
  Proposal proposal{.outline = find_outline(grid, options.header_line),
                    .questions = source.questions,
                    .notices = source.notices};
  if (proposal.outline.heading_row) proposal.columns = warehouse_columns(grid, proposal.outline);
  if (find_column(proposal.columns, Role::dimension) == nullptr) {
    throw InputError(
        "there is no column of capacities; give it a heading such as \"Capacity (kg)\"");
  }
  const ReadOptions plain{.measures = options.measures,
                          .decimal_mark = options.decimal_mark,
                          .totals = TotalsChoice::ignore};
  find_cargo_rows(proposal, grid, plain);
  settle_decimal_marks(proposal, source, plain);
  settle_measures(proposal, grid, plain);
  Reading reading{
      .problem = {.dimensions = {}}, .notices = proposal.notices, .currency = proposal.currency};
  questions.insert(questions.end(), proposal.questions.begin(), proposal.questions.end());
  if (!questions.empty()) return reading;
  Problem& table = reading.problem;
  for (const Column& column : proposal.columns) {
    if (column.role != Role::dimension) continue;
    table.dimensions.push_back(column.dimension);
    if (!column.measure.empty()) table.measures[column.dimension] = column.measure;
  }
  const WarehouseReader reader(proposal, grid, plain);
  std::int64_t count = 0;
  for (const int row : proposal.cargo_rows) {
    count += table.warehouses.emplace_back(reader.read(row)).count;
    if (count > limits::warehouses)
      refuse_line(grid.line(row),
                  "there are more than the limit of " + counted(limits::warehouses, "warehouse"));
  }
  if (count == 0) throw InputError("there are no warehouses under the headings");
  reading.summary = warehouse_summary(table);
  return reading;
}

Reading read_warehouse_table(std::string_view bytes, const ReadOptions& options) {
  const ReadOptions own{.decimal_mark = options.decimal_mark};
  std::vector<Question> questions;
  Reading reading = read_warehouse_table(open_table(bytes, own), own, questions);
  // The other flags belong to the cargo's file.
  for (Question& question : questions) {
    if (!question.answers.empty() && question.answers.front().key != "decimal")
      question.answers.clear();
  }
  refuse_questions(questions);
  return reading;
}

int find_capacities(const Problem& table, const std::string& name) {
  for (int dimension = 0; dimension < std::ssize(table.dimensions); ++dimension) {
    const std::string& own = table.dimensions[dimension];
    if (same_dimension(own, name) || same_dimension(own + "s", name) ||
        same_dimension(own, name + "s"))
      return dimension;
  }
  return -1;
}

std::vector<std::string> set_warehouses(Problem& problem, const Problem& table) {
  std::vector<std::string> notices;
  std::vector<Warehouse> warehouses = table.warehouses;
  for (Warehouse& warehouse : warehouses)
    warehouse.capacity.assign(problem.dimensions.size(), Decimal());
  std::vector<std::string> unused = table.dimensions;
  for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
    const std::string& name = problem.dimensions[dimension];
    const bool is_only = problem.dimensions.size() == 1 &&
                         table.dimensions == std::vector<std::string>{"weight"} &&
                         table.measures.empty();
    const int source = is_only ? 0 : find_capacities(table, name);
    if (source < 0) continue;
    std::erase(unused, table.dimensions[source]);
    const std::string from = measure_of(table, source);
    const Measure* known = find_measure(from);
    if (!from.empty() && measure_of(problem, dimension).empty()) {
      if (known != nullptr && known->steps > 0 && !known->is_usual())
        refuse_measure(name, from, "the cargo does not say what its " + name + " is in");
      problem.measures[name] = from;
    }
    const std::string to = measure_of(problem, dimension);
    if (!from.empty() && !converts(from, to))
      refuse_measure(name, from, "cannot be converted to " + to);
    for (std::size_t at = 0; at < warehouses.size(); ++at) {
      const Decimal given = table.warehouses[at].capacity[source];
      warehouses[at].capacity[dimension] = from.empty() ? given : convert(given, from, to).number;
    }
  }
  problem.warehouses = std::move(warehouses);
  for (std::string& name : unused) name = in_quotes(name);
  if (!unused.empty())
    notices.push_back(
        "The cargo has no size for these figures of the warehouses, so they limit nothing: " +
        some_of(unused) + ".");
  return notices;
}

}  // namespace stowage::io
