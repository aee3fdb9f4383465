#include "stowage/io/table/proposal.hpp"

#include <algorithm>

#include "stowage/io/wording.hpp"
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

void note_extras(Proposal& proposal) {
  std::vector<std::string> titles;
  for (const Column& column : proposal.columns) {
    if (column.role == Role::extra) titles.push_back(in_quotes(column.title()));
  }
  if (!titles.empty()) proposal.notices.push_back("Kept for export only: " + some_of(titles) + ".");
}

bool has_needed_columns(const std::vector<Column>& columns) {
  return find_column(columns, Role::value) != nullptr &&
         std::any_of(columns.begin(), columns.end(),
                     [](const Column& column) { return column.is_size(); });
}

}  // namespace

Proposal propose(const Source& source, const ReadOptions& options) {
  const Grid& grid = source.grid;
  Proposal proposal{.outline = find_outline(grid, options.header_line),
                    .questions = source.questions,
                    .notices = source.notices};
  if (grid.rows() == 0) throw InputError("there are no units: the table is empty");
  if (grid.columns() < 2) {
    refuse_line(grid.line(0),
                "this is no problem file, benchmark file or table: a table needs a weight "
                "and a value column, parted by commas, semicolons, tabs or |");
  }
  if (proposal.outline.first_row == grid.rows()) {
    refuse_line(grid.line(grid.rows() - 1), "there are no units under the headings");
  }
  note_title(proposal, grid);
  assign_roles(proposal, grid, options);
  find_cargo_rows(proposal, grid, options);
  drop_blank_columns(proposal, grid);
  settle_decimal_marks(proposal, source, options);
  settle_measures(proposal, grid, options);
  if (has_needed_columns(proposal.columns)) {
    read_units(proposal, grid, options);
    note_extras(proposal);
  }
  return proposal;
}

}  // namespace stowage::io
