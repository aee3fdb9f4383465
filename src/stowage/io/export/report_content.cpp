#include "stowage/io/export/report_content.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "stowage/io/export/plan_sheets.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/report.hpp"

namespace stowage::io {
namespace {

using Row = std::vector<Field>;

using Facts = std::vector<ReportContent::Fact>;

/// A workbook keeps a bare number as a number.
Field money_fact(const Problem& problem, Decimal amount) {
  return problem.currency.empty() ? Field(amount) : Field(money_text(problem, amount));
}

void add_clash(Facts& facts, const Clash& clash) {
  for (int index = 0; index < std::ssize(clash.members); ++index) {
    const std::string excess = " (it would have to give by " + clash.shortfall.grouped() + ")";
    facts.push_back({index == 0 ? "These clash" : "",
                     clash.members[index].text + (index == clash.yielding ? excess : "")});
  }
  if (!clash.members.empty() && !clash.smallest) {
    facts.push_back({"", "This set may not be the smallest."});
  }
}

Facts facts_of(const Problem& problem, const Result& result, const Report& report) {
  Facts facts;
  if (!result.reason.empty() && result.clash.members.empty()) {
    facts.push_back({"Reason", result.reason});
  }
  add_clash(facts, result.clash);
  const bool has_values = !counts_warehouses(problem);
  if (result.has_placement()) {
    facts.push_back({"Left out", left_out_text(problem, result.placement)});
    if (has_values && report.cost != Decimal()) {
      facts.push_back({"Costs", money_text(problem, report.cost) + ", taken off the value"});
    }
  }
  if (result.has_placement() && has_values) {
    const int tightest = report.tightest_dimension;
    facts.push_back(
        {"Full", fullness_text(report.placed.size[tightest], report.capacity[tightest]) + " by " +
                     problem.dimensions[tightest]});
  }
  if (result.status == Status::feasible && has_values) {
    facts.push_back({"Upper bound", money_fact(problem, result.bound)});
  }
  if (problem.horizon) facts.push_back({"Horizon", problem.horizon->grouped() + " days"});
  facts.push_back({"Method", result.method});
  if (result.evaluations > 0) {
    facts.push_back({"Seed", std::to_string(result.seed)});
    facts.push_back({"Generations", Decimal(result.generations)});
    facts.push_back({"Evaluations", Decimal(result.evaluations)});
  }
  facts.push_back({"Stopped", std::string(explain(result.stop))});
  const Wide milliseconds = std::llround(result.seconds * 1000);
  facts.push_back({"Time", milliseconds == 0
                               ? "under 0.001 s"
                               : Decimal::from_millionths(milliseconds * 1000).text() + " s"});
  return facts;
}

/// The chosen units with their sizes and values, then the totals of those, the capacity and the
/// totals of all units.
Sheet units_table(const Problem& problem, const Placement& placement, const Report& report) {
  const bool has_warehouses = report.loads.size() > 1;
  const bool has_pieces =
      report.has_unlimited || report.offered.pieces != std::ssize(problem.units);
  Sheet table{.name = "Placement", .totals_rows = 3, .currency = problem.currency};
  const auto add_row = [&](Field name, Field warehouse, Field pieces, const Row& sizes, Field value,
                           Field effective) {
    Row& row = table.rows.emplace_back(Row{std::move(name)});
    if (has_warehouses) row.push_back(std::move(warehouse));
    if (has_pieces) row.push_back(std::move(pieces));
    row.insert(row.end(), sizes.begin(), sizes.end());
    row.push_back(std::move(value));
    if (problem.horizon) row.push_back(std::move(effective));
  };
  const auto add_totals = [&](const std::string& name, const std::string& warehouse,
                              const Totals& totals) {
    add_row(name, warehouse, Decimal(totals.pieces), Row(totals.size.begin(), totals.size.end()),
            Field::money(totals.value), Field::money(totals.effective_value));
  };
  Row headings;
  for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
    headings.emplace_back(dimension_heading(problem, dimension));
  }
  add_row("Unit", "Warehouse", "Pieces", headings, "Value", "Effective value");
  for (std::size_t line = 0; line < placement.size(); ++line) {
    add_totals(unit_name(problem, placement[line].unit),
               warehouse_name(problem, placement[line].warehouse), report.lines[line]);
  }
  add_totals("Placed", "", report.placed);
  add_row("Capacity", "", "", Row(report.capacity.begin(), report.capacity.end()), "", "");
  add_totals(report.has_unlimited ? "All units (1 of each unlimited)"
                                  : "All " + counted(std::ssize(problem.units), "unit"),
             "", report.offered);
  return table;
}

/// What goes into each warehouse, with its totals, for a list without values.
Sheet contents_table(const Problem& problem, const Placement& placement, const Report& report) {
  Sheet table{"Contents", {{"Warehouse", "Unit", "Pieces"}}};
  for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
    table.rows.front().emplace_back(dimension_heading(problem, dimension));
  }
  std::set<std::pair<int, std::size_t>> lines;
  for (std::size_t line = 0; line < placement.size(); ++line) {
    lines.emplace(placement[line].warehouse, line);
  }
  int last = -1;
  for (const auto& [warehouse, line] : lines) {
    Row& row = table.rows.emplace_back(
        Row{std::exchange(last, warehouse) == warehouse ? "" : warehouse_name(problem, warehouse),
            unit_name(problem, placement[line].unit), Decimal(placement[line].quantity)});
    row.insert(row.end(), report.lines[line].size.begin(), report.lines[line].size.end());
  }
  return table;
}

/// Of several warehouses that are alike, only those in use are listed.
Sheet loads_table(const Problem& problem, const Report& report) {
  Sheet table{"Loads", {{"Warehouse", "Dimension", "Load", "Capacity", "Full"}}};
  const std::vector<int> entries = warehouse_entries(problem);
  for (int warehouse = 0; warehouse < std::ssize(entries); ++warehouse) {
    const Warehouse& entry = problem.warehouses[entries[warehouse]];
    if (entry.count > 1 && report.loads[warehouse].pieces == 0) continue;
    for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
      const Decimal load = report.loads[warehouse].size[dimension];
      const Decimal capacity = entry.capacity[dimension];
      table.rows.push_back({warehouse_name(problem, warehouse),
                            dimension_heading(problem, dimension), load, capacity,
                            fullness_text(load, capacity)});
    }
  }
  return table;
}

Sheet alternatives_table(const Problem& problem, const Result& result) {
  Sheet table{.name = "Next best plans",
              .rows = {{"Next best plan", "Value", "In", "Out"}},
              .currency = problem.currency};
  const auto units = static_cast<int>(problem.units.size());
  const std::vector<std::int64_t> best = pieces_by_unit(result.placement, units);
  for (const Alternative& plan : result.alternatives) {
    const std::vector<std::int64_t> pieces = pieces_by_unit(plan.placement, units);
    std::vector<std::string> gained;
    std::vector<std::string> lost;
    for (int unit = 0; unit < units; ++unit) {
      const std::int64_t change = std::abs(pieces[unit] - best[unit]);
      if (change == 0) continue;
      (pieces[unit] > best[unit] ? gained : lost)
          .push_back((change > 1 ? grouped(change) + " × " : "") + unit_name(problem, unit));
    }
    table.rows.push_back({std::to_string(table.rows.size()), Field::money(plan.value),
                          some_of(gained), some_of(lost)});
  }
  return table;
}

Sheet front_table(const Problem& problem, const std::vector<FrontPoint>& front) {
  Sheet table{.name = "Value against load",
              .rows = {{"Plan on the front", dimension_heading(problem, 0), "Value"}},
              .currency = problem.currency};
  for (const FrontPoint& point : front) {
    table.rows.push_back(
        {std::to_string(table.rows.size()), point.load, Field::money(point.value)});
  }
  return table;
}

}  // namespace

std::string headline_of(const Problem& problem, const Result& result) {
  if (!result.has_placement()) return capitalised(verdict(result));
  if (!counts_warehouses(problem)) {
    return "Value " + money_text(problem, result.value) + ", " + verdict(result);
  }
  const Wide cost = problem.warehouses.front().cost.millionths();
  const auto used = static_cast<std::int64_t>(-result.value.millionths() / cost);
  const auto needed = static_cast<std::int64_t>((cost - 1 - result.bound.millionths()) / cost);
  if (result.status == Status::optimal)
    return counted(used, "warehouse") + ", proved to be the fewest";
  return counted(used, "warehouse") + ", not proved to be the fewest; no plan has fewer than " +
         grouped(std::max<std::int64_t>(needed, 0));
}

ReportContent report_content(const Problem& problem, const Result& result,
                             std::size_t most_left_out) {
  const Report report = make_report(problem, result.placement);
  ReportContent content{.headline = headline_of(problem, result),
                        .facts = facts_of(problem, result, report)};
  if (!result.has_placement()) return content;
  const auto first_table = counts_warehouses(problem) ? contents_table : units_table;
  content.tables.push_back(first_table(problem, result.placement, report));
  if (report.loads.size() > 1) content.tables.push_back(loads_table(problem, report));
  Sheet left_out = left_out_sheet(problem, result.placement, most_left_out);
  if (left_out.rows.size() > 1) content.tables.push_back(std::move(left_out));
  if (!result.alternatives.empty()) content.tables.push_back(alternatives_table(problem, result));
  if (!result.front.empty()) content.tables.push_back(front_table(problem, result.front));
  return content;
}

}  // namespace stowage::io
