#include "stowage/io/table/proposal.hpp"

#include <algorithm>
#include <map>

#include "stowage/io/table/row_reader.hpp"
#include "stowage/io/table/summary.hpp"
#include "stowage/io/text/numeral.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

void note_title(Proposal& proposal, const Grid& grid) {
  const int rows = proposal.outline.heading_row.value_or(proposal.outline.first_row);
  if (rows == 0) return;
  proposal.notices.push_back("Skipped " + counted(rows, "line") +
                             " above the table: " + in_quotes(grid.cells(0).front().text) +
                             (rows > 1 ? " and more." : "."));
}

/// A column without a heading may have held nothing but a note under the table.
void drop_blank_columns(Proposal& proposal, const Grid& grid) {
  const std::vector<int>& rows = proposal.cargo_rows;
  std::erase_if(proposal.columns, [&](const Column& column) {
    const auto is_blank = [&](int row) { return grid.at(row, column.index).text.empty(); };
    return column.role == Role::extra && column.heading.empty() &&
           std::all_of(rows.begin(), rows.end(), is_blank);
  });
}

/// "Rail" and "rail" are two groups, which is seldom what was meant.
void note_near_twins(Proposal& proposal) {
  std::map<std::string, std::string_view> spellings;
  const auto is_twin = [&](const std::string& kind, const std::string& name) {
    if (name.empty()) return false;
    const std::string_view first =
        spellings.emplace(kind + phrase_of(fold(name)), name).first->second;
    if (first == name) return false;
    proposal.notices.push_back(in_quotes(first) + " and " + in_quotes(name) + " count as two " +
                               kind + ". Spell them alike if they are one.");
    return true;
  };
  for (const Unit& unit : proposal.problem.units) {
    if (is_twin("groups", unit.group)) return;
    for (const std::string& need : unit.needs) {
      if (is_twin("conditions", need)) return;
    }
  }
}

bool has_needed_columns(const std::vector<Column>& columns, Goal goal) {
  const auto any = [&](const auto& test) {
    return std::any_of(columns.begin(), columns.end(), test);
  };
  return any([](const Column& one) { return one.is_size(); }) &&
         (goal != Goal::value ||
          any([](const Column& one) { return one.role == Role::value || one.is_also_value; }));
}

/// A price for a tonne needs to know what the weights are in.
void ask_about_priced_measure(Proposal& proposal, const Grid& grid) {
  const Column* value = find_column(proposal.columns, Role::value);
  const Column* weight = find_column(proposal.columns, Role::weight);
  if (value == nullptr || value->basis != Basis::rate || weight == nullptr ||
      !weight->measure.empty())
    return;
  const auto numeral = split_numeral(value->per);
  const std::string measure = symbol_of(numeral ? numeral->label : value->per);
  if (role_of_measure(measure) != Role::weight || priced_size(proposal.columns, measure)) return;
  proposal.questions.push_back(
      {place_of_headings(proposal, grid) + "The prices are per " + value->per +
           ". What are the weights in?",
       {{"kg", "measure", "weight=kg"}, {measure, "measure", "weight=" + measure}}});
}

void check_shape(const Proposal& proposal, const Grid& grid, const ReadOptions& options) {
  if (grid.rows() == 0) throw InputError("there are no units: the table is empty");
  const bool lists_weights =
      options.goal != Goal::value || read_heading(grid.at(0, 0).text).role == Role::weight;
  if (grid.columns() < 2 && !(lists_weights && count_numbers(grid, grid.rows() - 1) > 0)) {
    refuse_line(grid.line(0),
                "this is no problem file, benchmark file or table: a table needs a weight "
                "and a value column, parted by commas, semicolons, tabs or |");
  }
  if (proposal.outline.first_row == grid.rows()) {
    refuse_line(grid.line(grid.rows() - 1), "there are no units under the headings");
  }
}

}  // namespace

std::string place_of_headings(const Proposal& proposal, const Grid& grid) {
  const auto row = proposal.outline.heading_row;
  return row ? "line " + std::to_string(grid.line(*row)) + ": " : "";
}

Proposal propose(const Source& source, const ReadOptions& options) {
  const Grid& grid = source.grid;
  Proposal proposal{.outline = find_outline(grid, options.header_line),
                    .questions = source.questions,
                    .notices = source.notices};
  check_shape(proposal, grid, options);
  note_title(proposal, grid);
  assign_roles(proposal, grid, options);
  find_cargo_rows(proposal, grid, options);
  drop_blank_columns(proposal, grid);
  settle_decimal_marks(proposal, source, options);
  settle_measures(proposal, grid, options);
  find_tag_columns(proposal, grid, options);
  if (!has_needed_columns(proposal.columns, options.goal)) return proposal;
  ask_about_priced_measure(proposal, grid);
  ask_about_merged_numbers(proposal, source, options);
  if (proposal.questions.empty()) settle_bases(proposal, grid);
  read_units(proposal, grid, options);
  note_near_twins(proposal);
  if (!proposal.questions.empty() || proposal.problem.units.empty()) return proposal;
  proposal.summary = table_summary(proposal, options.goal);
  if (proposal.doubt_about_totals && proposal.bad_rows.empty())
    proposal.questions.push_back(*proposal.doubt_about_totals);
  return proposal;
}

}  // namespace stowage::io
