#include <algorithm>

#include "stowage/io/table/proposal.hpp"
#include "stowage/io/text/numeral.hpp"
#include "stowage/io/text/unicode.hpp"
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

struct MarkSurvey {
  Column* column = nullptr;
  Evidence shown{};
  Evidence doubted{};
  int first_doubtful_row = 0;
};

std::optional<Numeral> numeral_in(std::string_view text) {
  take_rate(text);
  return split_numeral(text);
}

MarkSurvey survey(Column& column, const Grid& grid, const std::vector<int>& rows) {
  MarkSurvey found{&column};
  for (const int row : rows) {
    const Cell cell = grid.at(row, column.index);
    if (cell.is_number() || cell.text.find_first_of(".,") == std::string_view::npos) continue;
    const auto numeral = numeral_in(cell.text);
    if (!numeral) continue;
    if (found.doubted.is_empty()) found.first_doubtful_row = row;
    found.shown.add(numeral->decimal_mark);
    found.doubted.add(numeral->doubtful_mark);
  }
  return found;
}

/// Pieces are whole, and dollars, pounds, yen and won never have three places after a comma. So
/// there the doubtful mark parts thousands.
char mark_of_whole_numbers(const MarkSurvey& doubt, const Source& source,
                           const Proposal& proposal) {
  const Column& column = *doubt.column;
  const std::string_view text = source.grid.at(doubt.first_doubtful_row, column.index).text;
  const Numeral numeral = *numeral_in(text);
  const std::string label = symbol_of(numeral.label.empty() ? column.bare_measure : numeral.label);
  // "12,000" may be twelve pieces with three decimal places, as stock systems print them.
  const bool has_fraction = !numeral.read(numeral.doubtful_mark).number.is_whole();
  const auto has_bare_number = [&](int row) {
    const std::string_view other = source.grid.at(row, column.index).text;
    return !other.empty() && std::all_of(other.begin(), other.end(), is_digit);
  };
  const bool counts = column.role == Role::quantity &&
                      (has_fraction || std::any_of(proposal.cargo_rows.begin(),
                                                   proposal.cargo_rows.end(), has_bare_number));
  const bool is_whole = counts || (column.role == Role::value && doubt.doubted.mark() == ',' &&
                                   is_listed(label, "¥|₩|$|£"));
  if (!is_whole || doubt.doubted.mark() == 0) return 0;
  return doubt.doubted.comma ? '.' : ',';
}

Question question_about_marks(const MarkSurvey& doubt, const Grid& grid) {
  const std::string_view text = grid.at(doubt.first_doubtful_row, doubt.column->index).text;
  const Numeral numeral = *numeral_in(text);
  return {"line " + std::to_string(grid.line(doubt.first_doubtful_row)) + ": " + in_quotes(text) +
              " under " + in_quotes(doubt.column->title()) +
              " is ambiguous: its mark may be decimal or mark thousands. Which number is it?",
          {{numeral.read('.').number.text(), "decimal", "point"},
           {numeral.read(',').number.text(), "decimal", "comma"}}};
}

std::string notice_about(const MarkSurvey& doubt, const Grid& grid) {
  const std::string_view text = grid.at(doubt.first_doubtful_row, doubt.column->index).text;
  const char mark = doubt.column->decimal_mark;
  return in_quotes(text) + " under " + in_quotes(doubt.column->title()) + " is read as " +
         numeral_in(text)->read(mark).number.text() + ", since other columns have decimal " +
         (mark == '.' ? "points." : "commas.");
}

}  // namespace

void settle_decimal_marks(Proposal& proposal, const Source& source, const ReadOptions& options) {
  std::vector<MarkSurvey> doubts;
  Evidence table;
  for (Column& column : proposal.columns) {
    if (!column.is_read_as_number()) continue;
    const MarkSurvey found = survey(column, source.grid, proposal.cargo_rows);
    table = {table.point || found.shown.point, table.comma || found.shown.comma};
    if (!found.doubted.is_empty()) doubts.push_back(found);
  }
  // Columns that are kept for export show the table's mark too, unless they are codes or dates.
  for (Column& column : proposal.columns) {
    const bool is_figure = column.meaning.role == Role::value ||
                           column.meaning.role == Role::weight ||
                           column.meaning.role == Role::dimension;
    if (doubts.empty() || !table.is_empty() || !is_figure || column.is_read_as_number()) continue;
    table = survey(column, source.grid, proposal.cargo_rows).shown;
  }
  for (const MarkSurvey& doubt : doubts) {
    // Between commas, a number's point is the decimal point of a plain CSV file.
    const bool plain = source.separator == ',' && !doubt.doubted.comma && !table.comma;
    if (options.decimal_mark || doubt.shown.mark() != 0 || plain) {
      doubt.column->decimal_mark = options.decimal_mark.value_or(plain ? '.' : doubt.shown.mark());
    } else if (table.mark() != 0) {
      doubt.column->decimal_mark = table.mark();
      proposal.notices.push_back(notice_about(doubt, source.grid));
    } else if (const char mark = mark_of_whole_numbers(doubt, source, proposal); mark != 0) {
      doubt.column->decimal_mark = mark;
    } else {
      proposal.questions.push_back(question_about_marks(doubt, source.grid));
      return;
    }
  }
}

}  // namespace stowage::io
