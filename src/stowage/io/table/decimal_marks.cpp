#include "stowage/io/table/proposal.hpp"
#include "stowage/io/text/numeral.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

/// Which decimal marks some numbers show.
struct Evidence {
  bool point = false;
  bool comma = false;

  void add(char mark) {
    point = point || mark == '.';
    comma = comma || mark == ',';
  }
  bool is_empty() const { return !point && !comma; }
  /// The one mark shown; 0 for none or both.
  char mark() const { return point == comma ? '\0' : point ? '.' : ','; }
};

struct RootSolver {
  Column* column = nullptr;
  Evidence shown{};
  Evidence doubted{};
  int first_doubtful_row = 0;
};

RootSolver survey(Column& column, const Grid& grid, const std::vector<int>& rows) {
  RootSolver found{&column};
  for (const int row : rows) {
    const Cell cell = grid.at(row, column.index);
    if (cell.kind == Cell::Kind::number || cell.text.find_first_of(".,") == std::string_view::npos)
      continue;
    const auto numeral = split_numeral(cell.text);
    if (!numeral) continue;
    if (found.doubted.is_empty()) found.first_doubtful_row = row;
    found.shown.add(numeral->decimal_mark);
    found.doubted.add(numeral->doubtful_mark);
  }
  return found;
}

Question question_about_marks(const RootSolver& doubt, const Grid& grid) {
  const std::string_view text = grid.at(doubt.first_doubtful_row, doubt.column->index).text;
  const Numeral numeral = *split_numeral(text);
  return {"line " + std::to_string(grid.line(doubt.first_doubtful_row)) + ": " + in_quotes(text) +
              " under " + in_quotes(doubt.column->title()) +
              " is ambiguous: its mark may be decimal or mark thousands. Which number is it?",
          {{numeral.read('.').number.text(), "decimal", "point"},
           {numeral.read(',').number.text(), "decimal", "comma"}}};
}

std::string notice_about(const RootSolver& doubt, const Grid& grid) {
  const std::string_view text = grid.at(doubt.first_doubtful_row, doubt.column->index).text;
  const char mark = doubt.column->decimal_mark;
  return in_quotes(text) + " under " + in_quotes(doubt.column->title()) + " is read as " +
         split_numeral(text)->read(mark).number.text() + ", since other columns have decimal " +
         (mark == '.' ? "points." : "commas.");
}

}  // namespace

void settle_decimal_marks(Proposal& proposal, const Source& source, const ReadOptions& options) {
  std::vector<RootSolver> doubts;
  Evidence table;
  for (Column& column : proposal.columns) {
    if (!column.is_read_as_number()) continue;
    const RootSolver found = survey(column, source.grid, proposal.cargo_rows);
    table = {table.point || found.shown.point, table.comma || found.shown.comma};
    if (!found.doubted.is_empty()) doubts.push_back(found);
  }
  for (const RootSolver& doubt : doubts) {
    // Between commas, a number's point is the decimal point of a plain CSV file.
    const bool plain = source.separator == ',' && !doubt.doubted.comma && !table.comma;
    if (options.decimal_mark || doubt.shown.mark() != 0 || plain) {
      doubt.column->decimal_mark = options.decimal_mark.value_or(plain ? '.' : doubt.shown.mark());
    } else if (table.mark() != 0) {
      doubt.column->decimal_mark = table.mark();
      proposal.notices.push_back(notice_about(doubt, source.grid));
    } else {
      proposal.questions.push_back(question_about_marks(doubt, source.grid));
      return;
    }
  }
}

}  // namespace stowage::io
