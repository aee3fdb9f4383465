#include <algorithm>
#include <set>

#include "stowage/io/export/markup.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/io/export/sheet.hpp"
#include "stowage/io/table/delimited.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/workbook/zip.hpp"

namespace stowage::io {
namespace {

constexpr std::string_view schemas = "http://schemas.openxmlformats.org/";

/// The cell formats are: plain, bold, marked as text, both, money, and bold money.
constexpr std::string_view styles =
    R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
    R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
    R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
    R"(<fill><patternFill patternType="gray125"/></fill></fills>)"
    R"(<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>)"
    R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>)"
    R"(<cellXfs count="6"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>)"
    R"(<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>)"
    R"(<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>)"
    R"(<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" quotePrefix="1"/>)"
    R"(<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>)"
    R"(<xf numFmtId="164" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>)"
    R"(</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

constexpr std::string_view frozen_headings =
    R"(<sheetViews><sheetView workbookViewId="0">)"
    R"(<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>)"
    R"(</sheetView></sheetViews>)";

std::string attribute(std::string_view name, std::string_view value) {
  return " " + std::string(name) + "=\"" + escape_markup(value) + "\"";
}

std::string part(const std::string& root, std::string_view schema, std::string_view content,
                 const std::string& attributes = "") {
  return (R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)"
          "\n<" +
          root + attribute("xmlns", std::string(schemas).append(schema)) + attributes + ">")
             .append(content) +
         "</" + root + ">";
}

std::string relation(const std::string& id, std::string_view type, const std::string& target) {
  return "<Relationship" + attribute("Id", id) +
         attribute("Type",
                   std::string(schemas).append("officeDocument/2006/relationships/").append(type)) +
         attribute("Target", target) + "/>";
}

std::string content_type(const std::string& path, const std::string& type) {
  return "<Override" + attribute("PartName", "/xl/" + path) +
         attribute("ContentType",
                   "application/vnd.openxmlformats-officedocument.spreadsheetml." + type + "+xml") +
         "/>";
}

/// Writes as `_x000D_` what XML cannot hold, and an underscore that would read as such an escape.
std::string escape_string(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const bool looks_escaped = text.starts_with("_x") && text.size() > 6 && text[6] == '_';
    const char32_t character = take_character(text).value_or(U'\uFFFD');
    const bool is_control = character < ' ' && character != '\n' && character != '\t';
    if (looks_escaped || is_control || character == 0xFFFE || character == 0xFFFF) {
      escaped += "_x";
      for (int shift = 12; shift >= 0; shift -= 4)
        escaped += "0123456789ABCDEF"[character >> shift & 15U];
      escaped += '_';
    } else {
      append_character(escaped, character);
    }
  }
  return escape_markup(escaped);
}

/// The start of `text`, with at most that many UTF-16 code units, in which a spreadsheet counts.
std::string_view first_code_units(std::string_view text, std::size_t most) {
  if (text.size() <= most) return text;
  std::string_view rest = text;
  for (std::string_view after = rest; !after.empty(); rest = after) {
    const std::size_t units = take_character(after).value_or(0) > 0xFFFF ? 2 : 1;
    if (units > most) break;
    most -= units;
  }
  return text.substr(0, text.size() - rest.size());
}

/// A name that a spreadsheet takes, and that is not yet among the folded names in `taken`.
std::string sheet_name(const std::string& wanted, std::set<std::string>& taken) {
  constexpr std::size_t longest = 31;
  std::string allowed = on_one_line(wanted);
  for (char& letter : allowed) {
    if (std::string_view(":\\/?*[]").find(letter) != std::string_view::npos) letter = '-';
  }
  for (int copy = 1;; ++copy) {
    const std::string suffix = copy == 1 ? "" : " (" + std::to_string(copy) + ")";
    std::string name = std::string(first_code_units(allowed, longest - suffix.size())) + suffix;
    if (name.starts_with('\'')) name.front() = '-';
    if (name.ends_with('\'')) name.back() = '-';
    if (!trim(name).empty() && taken.insert(fold(name)).second) return name;
  }
}

/// Shows two decimals and the currency.
std::string money_format(std::string currency) {
  std::erase(currency, '"');
  const std::string zero = money_text(currency, Decimal());
  const std::string code = "\"" + on_one_line(zero.substr(0, zero.rfind("0.00"))) + "\"#,##0.00";
  return R"(<numFmts count="1"><numFmt numFmtId="164")" +
         attribute("formatCode", currency.empty() ? "#,##0.00" : code) + "/></numFmts>";
}

std::string write_cell(const Field& field, const std::string& reference, bool bold,
                       bool has_currency) {
  constexpr std::size_t longest_text = 32'767;
  // A spreadsheet would round a longer number, so that goes as text.
  constexpr int digits_kept = 15;
  const bool is_number = field.is_number && std::count_if(field.text.begin(), field.text.end(),
                                                          is_digit) <= digits_kept;
  const int style = (bold ? 1 : 0) + (!is_number && needs_text_mark(field.text) ? 2 : 0) +
                    (is_number && field.is_money && has_currency ? 4 : 0);
  const std::string opening =
      "<c r=\"" + reference + (style == 0 ? "\"" : "\" s=\"" + std::to_string(style) + "\"");
  if (is_number) return opening + "><v>" + field.text + "</v></c>";
  return opening + R"( t="inlineStr"><is><t xml:space="preserve">)" +
         escape_string(first_code_units(field.text, longest_text)) + "</t></is></c>";
}

std::string write_widths(const Sheet& sheet) {
  std::string columns;
  for (std::size_t column = 0; column < sheet.rows.front().size(); ++column) {
    std::size_t width = 8;
    for (const auto& row : sheet.rows)
      width = std::clamp<std::size_t>(
          (row[column].is_money ? sheet.shown(row[column]) : row[column].text).size() + 2, width,
          50);
    const std::string number = std::to_string(column + 1);
    columns += "<col" + attribute("min", number) + attribute("max", number) +
               attribute("width", std::to_string(width)) + attribute("customWidth", "1") + "/>";
  }
  return "<cols>" + columns + "</cols>";
}

std::string write_sheet(const Sheet& sheet) {
  std::string content = std::string(frozen_headings) + write_widths(sheet) + "<sheetData>";
  for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
    const std::string line = std::to_string(row + 1);
    const bool bold = row == 0 || row + sheet.totals_rows >= sheet.rows.size();
    content += "<row r=\"" + line + "\">";
    for (int column = 0; column < std::ssize(sheet.rows[row]); ++column) {
      const Field& field = sheet.rows[row][column];
      if (field.text.empty()) continue;
      content += write_cell(field, column_letters(column) + line, bold, !sheet.currency.empty());
    }
    content += "</row>";
  }
  return part("worksheet", "spreadsheetml/2006/main", content.append("</sheetData>"));
}

}  // namespace

std::string write_workbook(const std::vector<Sheet>& sheets) {
  std::string types =
      R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
      R"(<Default Extension="xml" ContentType="application/xml"/>)" +
      content_type("workbook.xml", "sheet.main") + content_type("styles.xml", "styles");
  std::string relations = relation("styles", "styles", "styles.xml");
  std::string names;
  std::set<std::string> taken = {"history"};  // Excel keeps that name for itself.
  std::string currency;
  std::vector<ZipPart> parts;
  for (const Sheet& sheet : sheets) {
    if (currency.empty()) currency = sheet.currency;
    const std::string number = std::to_string(parts.size() + 1);
    const std::string path = "worksheets/sheet" + number + ".xml";
    types += content_type(path, "worksheet");
    relations += relation("rId" + number, "worksheet", path);
    names += "<sheet name=\"" + escape_string(sheet_name(sheet.name, taken)) + "\"" +
             attribute("sheetId", number) + attribute("r:id", "rId" + number) + "/>";
    parts.push_back({"xl/" + path, write_sheet(sheet)});
  }
  const std::string relations_prefix =
      attribute("xmlns:r", std::string(schemas) + "officeDocument/2006/relationships");
  parts.insert(parts.begin(),
               {{"[Content_Types].xml", part("Types", "package/2006/content-types", types)},
                {"_rels/.rels", part("Relationships", "package/2006/relationships",
                                     relation("rId1", "officeDocument", "xl/workbook.xml"))},
                {"xl/workbook.xml",
                 part("workbook", "spreadsheetml/2006/main",
                      "<bookViews><workbookView/></bookViews><sheets>" + names + "</sheets>",
                      relations_prefix)},
                {"xl/_rels/workbook.xml.rels",
                 part("Relationships", "package/2006/relationships", relations)},
                {"xl/styles.xml", part("styleSheet", "spreadsheetml/2006/main",
                                       money_format(currency).append(styles))}});
  return write_zip(parts);
}

}  // namespace stowage::io
