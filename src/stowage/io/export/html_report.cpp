#include "stowage/io/export/markup.hpp"
#include "stowage/io/export/report_content.hpp"

namespace stowage::io {
namespace {

constexpr std::string_view style = R"(
@page { margin: 18mm }
body { font: 10.5pt/1.4 system-ui, sans-serif; color: #1a1d21; max-width: 52em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 18pt; margin: 0 }
h2 { font-size: 12pt; margin: 1.6em 0 .4em; break-after: avoid }
p { font-size: 13pt; margin: .2em 0 1em }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1em 1.5em; margin: 0 }
dt { color: #555c66 }
dd { margin: 0 }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
tr { break-inside: avoid }
th, td { padding: .25em .6em; text-align: left; border-bottom: 1px solid #d9dde3; overflow-wrap: anywhere }
th { border-bottom: 1.5px solid; overflow-wrap: normal }
.number { text-align: right; overflow-wrap: normal }
.totals td { font-weight: 600; background: #f3f5f7 }
)";

std::string element(const std::string& tag, std::string_view text,
                    std::string_view attributes = "") {
  return "<" + tag + std::string(attributes) + ">" + escape_markup(text) + "</" + tag + ">";
}

std::string write_table(const Sheet& table) {
  std::vector<std::string_view> classes;
  for (std::size_t column = 0; column < table.rows.front().size(); ++column) {
    classes.emplace_back(table.is_numeric(column) ? " class=\"number\"" : "");
  }
  std::string html = element("h2", table.name) + "\n<table>\n<thead>";
  for (int row = 0; row < std::ssize(table.rows); ++row) {
    html += row < std::ssize(table.rows) - table.totals_rows ? "<tr>" : "<tr class=\"totals\">";
    for (std::size_t column = 0; column < classes.size(); ++column) {
      html += element(row == 0 ? "th" : "td", table.rows[row][column].shown(), classes[column]);
    }
    html += row == 0 ? "</tr></thead>\n<tbody>\n" : "</tr>\n";
  }
  return html + "</tbody>\n</table>\n";
}

}  // namespace

std::string write_html_report(const Problem& problem, const Result& result) {
  const ReportContent content = report_content(problem, result);
  const std::string title = problem.name.empty() ? "Placement report" : problem.name;
  std::string html = "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n" +
                     element("title", title) + "\n<style>" + std::string(style) +
                     "</style>\n</head>\n<body>\n" + element("h1", title) + "\n" +
                     element("p", content.headline) + "\n<dl>\n";
  for (const auto& fact : content.facts)
    html += element("dt", fact.label) + element("dd", fact.field.shown()) + "\n";
  html += "</dl>\n";
  for (const Sheet& table : content.tables) html += write_table(table);
  return html + "</body>\n</html>\n";
}

}  // namespace stowage::io
