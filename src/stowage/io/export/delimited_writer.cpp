#include "stowage/io/export/sheet.hpp"
#include "stowage/io/table/delimited.hpp"
#include "stowage/io/text/numeral.hpp"

namespace stowage::io {
namespace {

std::string write_field(const Field& field, char separator) {
  if (field.is_number) {
    // Outside plain CSV "1.125" could be a thousand and more, and "1.1250" cannot.
    const auto numeral = separator == ',' ? std::nullopt : split_numeral(field.text);
    return numeral && numeral->doubtful_mark != 0 ? field.text + "0" : field.text;
  }
  const std::string text = needs_text_mark(field.text) ? "'" + field.text : field.text;
  // Every separator is quoted, since a spreadsheet in another locale splits at its own.
  const bool plain = text.find_first_of(separators) == std::string::npos &&
                     text.find_first_of("\"\r\n") == std::string::npos;
  return plain ? text : enquote(text);
}

}  // namespace

std::string write_delimited(const Sheet& sheet, char separator) {
  std::string text;
  for (const auto& row : sheet.rows) {
    for (const Field& field : row) text.append(write_field(field, separator)).push_back(separator);
    text.replace(text.size() - 1, 1, "\r\n");
  }
  return text;
}

}  // namespace stowage::io
