#include "stowage/io/export/handover.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "stowage/io/cells/unit_fields.hpp"
#include "stowage/io/export/html_page.hpp"
#include "stowage/io/export/markup.hpp"
#include "stowage/io/export/plan_sheets.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/io/export/report_content.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/report.hpp"
#include "stowage/model/rule_kind.hpp"

namespace stowage::io {
namespace {

// The summary must fit on one page, whatever the problem is.
constexpr std::size_t summary_lines = 25;
constexpr std::size_t summary_dimensions = 3;
constexpr std::size_t summary_rules = 4;

constexpr std::string_view handover_style = R"(
@page { margin: 15mm }
@media print { body { margin: 0; padding: 0; max-width: none } }
@media screen { section + section { margin-top: 3em; padding-top: 2em; border-top: 1px solid #d9dde3 } }
section + section { break-before: page }
header { display: flex; justify-content: space-between; align-items: baseline; gap: 2em }
time { white-space: nowrap; color: #555c66 }
p.note { font-size: inherit; color: #555c66; margin: .3em 0 1em }
.figures { display: flex; gap: 0 2.5em; flex-wrap: wrap; margin: 1em 0 }
.figures div { color: #555c66 }
.figures b { display: block; font-size: 13pt; color: #1a1d21 }
.summary { font-size: 9.5pt }
.summary h1 { font-size: 16pt; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden }
.summary h2 { margin-top: 1.2em }
.loads td:first-child { width: 24% }
.loads + h2 + table td, .summary li { white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
.loads + h2 + table td:nth-last-child(3) { width: 100%; max-width: 0 }
.summary th.number, .coded td:first-child { white-space: nowrap }
ul { margin: 0; padding: 0; list-style: inside }
.load { font-size: 8.5pt }
.bar { height: 0; margin-top: 2px; border-top: 5px solid #d9dde3 }
.bar div { margin-top: -5px; border-top: 5px solid #2f6fb3 }
.crew td { padding: .4em .6em }
.crew th { vertical-align: bottom }
.crew .number, .crew th:last-child, .crew td:last-child { width: 1%; padding-left: 1.5em }
.crew tr:not(.totals) td:last-child::after { content: ""; display: inline-block; vertical-align: middle; width: 1em; height: 1em; border: 1.5px solid }
footer { margin-top: 2.5em; color: #555c66; break-inside: avoid }
)";

std::string page_header(const std::string& title, const std::string& date) {
  return "<header>" + html_element("h1", title) +
         html_element("time", date.empty() ? "Date: ______________" : date) + "</header>\n";
}

std::string note_line(const std::string& words) {
  return html_element("p", words, " class=\"note\"") + "\n";
}

/// "69.8 of 70 m³".
std::string load_words(const Problem& problem, int dimension, Decimal load, Decimal capacity) {
  const std::string measure = measure_of(problem, dimension);
  return load.grouped() + " of " + capacity.grouped() + (measure.empty() ? "" : " " + measure);
}

std::string key_figures(const Problem& problem, const Report& report) {
  const auto figure = [](const std::string& number, const std::string& label) {
    return "<div>" + html_element("b", number) + escape_markup(label) + "</div>";
  };
  const std::string offered = report.has_unlimited ? "" : " of " + grouped(report.offered.pieces);
  std::string html = figure(grouped(report.placed.pieces) + offered, "pieces stored");
  if (counts_warehouses(problem)) return html;
  if (report.loads.size() > 1) {
    const auto used = std::count_if(report.loads.begin(), report.loads.end(),
                                    [](const Totals& load) { return load.pieces > 0; });
    html += figure(grouped(used) + " of " + grouped(std::ssize(report.loads)), "warehouses used");
  }
  if (report.cost != Decimal()) {
    html += figure(money_text(problem, report.placed.effective_value), "stored") +
            figure(money_text(problem, report.cost), "for warehouses and moves");
  }
  return html;
}

/// One or several warehouses, as a row of the summary.
struct LoadRow {
  std::string name{};
  int count = 0;
  Totals load{};
  std::vector<Decimal> capacity{};

  void add(const Totals& more, const std::vector<Decimal>& room) {
    ++count;
    load.pieces += more.pieces;
    load.effective_value += more.effective_value;
    load.size.resize(room.size());
    capacity.resize(room.size());
    for (std::size_t dimension = 0; dimension < room.size(); ++dimension) {
      load.size[dimension] += more.size[dimension];
      capacity[dimension] += room[dimension];
    }
  }
};

/// Where there are too many, those that are alike share a row, and then the last ones do.
std::vector<LoadRow> load_rows(const Problem& problem, const Report& report, std::size_t most) {
  const std::vector<int> entries = warehouse_entries(problem);
  std::vector<int> listed;
  for (int warehouse = 0; warehouse < std::ssize(entries); ++warehouse) {
    const bool is_alone = problem.warehouses[entries[warehouse]].count == 1;
    if (is_alone || report.loads[warehouse].pieces > 0) listed.push_back(warehouse);
  }
  const bool merges = listed.size() > most;
  std::vector<LoadRow> rows;
  int first_entry = -1;
  for (const int warehouse : listed) {
    const Warehouse& entry = problem.warehouses[entries[warehouse]];
    if (rows.size() < most && (!merges || entries[warehouse] != first_entry)) {
      rows.push_back({.name = warehouse_name(problem, warehouse)});
      first_entry = entries[warehouse];
    }
    LoadRow& row = rows.back();
    row.add(report.loads[warehouse], entry.capacity);
    if (row.count == 1) continue;
    if (entries[warehouse] != first_entry) {
      row.name = counted(row.count, "other warehouse");
    } else {
      row.name = grouped(row.count) + " × " + (entry.name.empty() ? "Warehouse" : entry.name);
    }
  }
  return rows;
}

/// The fullest dimensions, in their own order.
std::vector<int> summary_columns(const Report& report) {
  std::vector<int> dimensions(report.capacity.size());
  std::iota(dimensions.begin(), dimensions.end(), 0);
  const auto share = [&](int dimension) {
    return report.placed.size[dimension].to_double() / report.capacity[dimension].to_double();
  };
  std::stable_sort(dimensions.begin(), dimensions.end(),
                   [&](int left, int right) { return share(left) > share(right); });
  dimensions.resize(std::min(dimensions.size(), summary_dimensions));
  std::sort(dimensions.begin(), dimensions.end());
  return dimensions;
}

std::string warehouses_part(const Problem& problem, const Report& report,
                            const std::vector<LoadRow>& rows) {
  constexpr std::string_view number = " class=\"number\"";
  const std::vector<int> dimensions = summary_columns(report);
  const bool has_values = !counts_warehouses(problem);
  std::string html =
      "<h2>Where it goes</h2>\n<table class=\"loads\">\n<thead><tr><th>Warehouse</th>";
  for (const int dimension : dimensions) {
    html += html_element("th", capitalised(problem.dimensions[dimension]));
  }
  html += html_element("th", "Pieces", number) +
          (has_values ? html_element("th", "Value", number) : "") + "</tr></thead>\n";
  for (const LoadRow& row : rows) {
    html += "<tr>" + html_element("td", row.name);
    for (const int dimension : dimensions) {
      const Decimal load = row.load.size[dimension];
      html += "<td class=\"load\">" +
              escape_markup(load_words(problem, dimension, load, row.capacity[dimension])) +
              R"(<div class="bar"><div style="width: )" +
              fullness_text(load, row.capacity[dimension]) + "\"></div></div></td>";
    }
    html += html_element("td", grouped(row.load.pieces), number);
    if (has_values)
      html += html_element("td", money_text(problem, row.load.effective_value), number);
    html += "</tr>\n";
  }
  return html + "</table>\n";
}

std::string left_out_part(const Problem& problem, const Placement& placement, std::size_t most) {
  Sheet lots = left_out_sheet(problem, placement, most);
  const std::string html = html_element("h2", "Left out: " + left_out_text(problem, placement));
  if (lots.rows.size() == 1) return html + "\n";
  lots.rows.resize(lots.rows.size() - std::exchange(lots.totals_rows, 0));
  lots.rows.front()[sku_column(problem) < 0 ? 0 : 1] = "Name";
  return html + "\n" + html_table(lots);
}

std::string rules_part(const Problem& problem) {
  std::string items;
  std::int64_t count = 0;
  for (const Constraint& rule : problem.rules) {
    if (!rule.enabled || ++count > std::int64_t{summary_rules}) continue;
    items += html_element("li", sentence_of(problem, rule));
  }
  if (count == 0) return "";
  const std::int64_t others = count - std::int64_t{summary_rules};
  if (others > 0) items += html_element("li", counted(others, "other rule"));
  return "<h2>Rules that the plan keeps</h2>\n<ul>" + items + "</ul>\n";
}

std::string summary_page(const Problem& problem, const Result& result, const Report& report,
                         const std::string& title, const std::string& date) {
  const bool is_proved = result.status == Status::optimal && !counts_warehouses(problem);
  const std::string headline =
      is_proved ? "Value " + money_text(problem, result.value) + ", proved the best possible"
                : headline_of(problem, result);
  // With several dimensions a warehouse's row may take two lines.
  const bool is_tall = problem.dimensions.size() > 1;
  const std::vector<LoadRow> rows = load_rows(problem, report, is_tall ? 7 : 10);
  const bool has_stock = is_used(unit_field("stored_in"), problem);
  const std::string moves = has_stock ? note_line(moves_text(problem, result.placement)) : "";
  const std::size_t lots = summary_lines - rows.size() * (is_tall ? 4 : 3) / 2 -
                           (has_stock ? 2 : 0) - (problem.rules.empty() ? 0 : summary_rules + 3);
  return "<section class=\"summary\">\n" + page_header(title, date) + html_element("p", headline) +
         "\n<div class=\"figures\">" + key_figures(problem, report) + "</div>\n" + moves +
         warehouses_part(problem, report, rows) + left_out_part(problem, result.placement, lots) +
         rules_part(problem) + "</section>\n";
}

std::string crew_page(const Problem& problem, const CrewList& list, const Totals& load,
                      const Warehouse& warehouse, const std::string& date) {
  std::vector<std::string> notes;
  if (!problem.name.empty()) notes.push_back(problem.name);
  for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
    notes.push_back(
        capitalised(problem.dimensions[dimension]) + " " +
        load_words(problem, dimension, load.size[dimension], warehouse.capacity[dimension]));
  }
  const std::string classes = sku_column(problem) < 0 ? "crew" : "crew coded";
  return "<section class=\"" + classes + "\">\n" + page_header(list.sheet.name, date) +
         note_line(join(notes, " · ")) + html_table(list.sheet) +
         "<footer>Checked by: ______________________</footer>\n</section>\n";
}

}  // namespace

std::string write_handover(const Problem& problem, const Result& result, const Handover& pages) {
  if (!result.has_placement()) throw InputError("there is no plan to hand on");
  const Report report = make_report(problem, result.placement);
  const std::string title = problem.name.empty() ? "Storage plan" : problem.name;
  std::string html = pages.summary ? summary_page(problem, result, report, title, pages.date) : "";
  if (pages.crews) {
    const std::vector<int> entries = warehouse_entries(problem);
    for (const CrewList& list : crew_lists(problem, result.placement)) {
      html += crew_page(problem, list, report.loads[list.warehouse],
                        problem.warehouses[entries[list.warehouse]], pages.date);
    }
  }
  return html_document(title, html.empty() ? note_line("Nothing is stored.") : html,
                       handover_style);
}

}  // namespace stowage::io
