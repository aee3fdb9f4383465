#include "stowage/io/export/report_content.hpp"

#include <cmath>

#include "stowage/io/text/wording.hpp"
#include "stowage/model/report.hpp"

namespace stowage::io {
namespace {

using Row = std::vector<Field>;

std::vector<ReportContent::Fact> facts_of(const Problem& problem, const Result& result,
                                          const Report& report) {
  std::vector<ReportContent::Fact> facts;
  if (!result.reason.empty()) facts.push_back({"Reason", result.reason});
  if (result.has_placement()) {
    const int tightest = report.tightest_dimension;
    facts.push_back(
        {"Full", fullness_text(report.placed.size[tightest], report.capacity[tightest]) + " by " +
                     problem.dimensions[tightest]});
  }
  if (result.status == Status::feasible) facts.push_back({"Upper bound", result.bound});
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
  const bool has_warehouses = problem.warehouses.size() > 1;
  const bool has_pieces =
      report.has_unlimited || report.offered.pieces != std::ssize(problem.units);
  Sheet table{.name = "Placement", .totals_rows = 3};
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
            totals.value, totals.effective_value);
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

Sheet loads_table(const Problem& problem, const Report& report) {
  Sheet table{"Loads", {{"Warehouse", "Dimension", "Load", "Capacity", "Full"}}};
  for (int warehouse = 0; warehouse < std::ssize(problem.warehouses); ++warehouse) {
    for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
      const Decimal load = report.loads[warehouse].size[dimension];
      const Decimal capacity = problem.warehouses[warehouse].capacity[dimension];
      table.rows.push_back({warehouse_name(problem, warehouse),
                            dimension_heading(problem, dimension), load, capacity,
                            fullness_text(load, capacity)});
    }
  }
  return table;
}

}  // namespace

ReportContent report_content(const Problem& problem, const Result& result) {
  const Report report = make_report(problem, result.placement);
  ReportContent content{.headline = capitalised(verdict(result)),
                        .facts = facts_of(problem, result, report)};
  if (!result.has_placement()) return content;
  content.headline = "Value " + result.value.grouped() + ", " + verdict(result);
  content.tables.push_back(units_table(problem, result.placement, report));
  if (problem.warehouses.size() > 1) content.tables.push_back(loads_table(problem, report));
  return content;
}

}  // namespace stowage::io
