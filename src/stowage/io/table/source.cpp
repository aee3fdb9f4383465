#include "stowage/io/table/source.hpp"

#include <algorithm>

#include "stowage/io/table/delimited.hpp"
#include "stowage/io/table/outline.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/io/workbook/workbook.hpp"
#include "stowage/io/workbook/zip.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

Question question_about_code_page(std::string_view bytes) {
  const std::size_t at =
      std::find_if(bytes.begin(), bytes.end(),
                   [](char byte) { return static_cast<unsigned char>(byte) >= 0xC0; }) -
      bytes.begin();
  const std::size_t start =
      std::max(bytes.find_last_of(",;\t|\r\n\"", at) + 1, at - std::min<std::size_t>(at, 12));
  const std::string_view sample =
      bytes.substr(start, std::min(bytes.find_first_of(",;\t|\r\n\"", at), at + 12) - start);

  return {"line " + std::to_string(line_at(bytes, at)) +
              ": The text is not UTF-8, and its encoding is unclear. Which reads right?",
          {{decode(sample, Encoding::windows1252), "encoding", "windows-1252"},
           {decode(sample, Encoding::windows1251), "encoding", "windows-1251"}}};
}

int sheet_called(const std::vector<std::string>& sheets, const std::string& name) {
  std::vector<std::string> names;
  for (const std::string& sheet : sheets) {
    if (fold(sheet) == fold(name)) return static_cast<int>(names.size());
    names.push_back(in_quotes(sheet));
  }
  for (int sheet = 0; sheet < std::ssize(sheets); ++sheet) {
    if (name == std::to_string(sheet + 1)) return sheet;
  }
  throw InputError("the workbook has no sheet " + in_quotes(name) + ", only " + some_of(names));
}

/// How much a sheet looks like a cargo list: 0 if empty, 1, 2 with rows of numbers, 3 with known
/// headings over them.
int promise_of(const Grid& grid) {
  if (grid.rows() == 0) return 0;
  const Outline outline = find_outline(grid);
  bool has_numbers = false;
  for (int row = outline.first_row; row < std::min(grid.rows(), rows_searched_for_headings);
       ++row) {
    has_numbers = has_numbers || count_numbers(grid, row) >= 2;
  }
  const bool has_headings =
      outline.heading_row && count_known_headings(grid, *outline.heading_row) >= 2;
  return !has_numbers ? 1 : has_headings ? 3 : 2;
}

void take_sheet(Source& source, int sheet, SheetCells cells) {
  source.sheet = sheet;
  source.grid = std::move(cells.grid);
  source.notices = std::move(cells.notices);
}

/// Takes the sheet that looks most like a cargo list, and asks if several do.
void choose_sheet(Source& source, Workbook& workbook) {
  Question question{"The workbook has several sheets that could be the cargo list. Which is it?"};
  int best = -1;
  for (int sheet = 0; sheet < std::ssize(source.sheets); ++sheet) {
    if (workbook.is_hidden(sheet)) continue;
    const Answer answer{source.sheets[sheet], "sheet", source.sheets[sheet]};
    try {
      SheetCells cells = workbook.read(sheet);
      const int promise = promise_of(cells.grid);
      if (promise > best) {
        question.answers.clear();
        take_sheet(source, sheet, std::move(cells));
        best = promise;
      }
      if (promise == best && promise > 1) question.answers.push_back(answer);
    } catch (const InputError& error) {
      throw InputError(
          "sheet " + in_quotes(source.sheets[sheet]) + ": " + error.what() +
          (source.sheets.size() > 1 ? "; to read one sheet alone, name it with --sheet" : ""));
    }
  }
  if (question.answers.size() > 1) {
    source.questions.push_back(std::move(question));
  } else if (source.sheets.size() > 1) {
    source.notices.push_back("Read the sheet " + in_quotes(source.sheets[source.sheet]) + ", of " +
                             counted(std::ssize(source.sheets), "sheet") + ".");
  }
}

}  // namespace

std::string open_text(std::string_view bytes, const ReadOptions& options, Source& source) {
  const auto encoding = options.encoding ? options.encoding : detect_encoding(bytes);
  source.encoding = encoding.value_or(Encoding::windows1252);
  if (!encoding) {
    source.questions.push_back(question_about_code_page(bytes));
  } else if (!options.encoding && *encoding >= Encoding::windows1252) {
    source.notices.push_back("The text is not UTF-8, and was read as " +
                             capitalised(std::string(name_of(*encoding))) + ".");
  }
  return decode(bytes, source.encoding);
}

Source open_table(std::string_view bytes, const ReadOptions& options) {
  Source source;
  if (is_zip(bytes)) {
    Workbook workbook(bytes);
    source.sheets = workbook.sheet_names();
    if (options.sheet.empty()) {
      choose_sheet(source, workbook);
    } else {
      const int sheet = sheet_called(source.sheets, options.sheet);
      take_sheet(source, sheet, workbook.read(sheet));
    }
  } else {
    const std::string text = open_text(bytes, options, source);
    source.separator = options.separator ? *options.separator : detect_separator(text);
    source.grid = read_delimited(text, source.separator);
  }
  return source;
}

}  // namespace stowage::io
