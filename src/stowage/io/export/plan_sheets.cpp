#include "stowage/io/export/plan_sheets.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "stowage/io/cells/unit_fields.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/report.hpp"
#include "stowage/model/stock.hpp"

namespace stowage::io {
namespace {

/// Starts each row with the lot's name, and before that its SKU if the list has any.
class LotNames {
 public:
  explicit LotNames(const Problem& problem) : problem_(problem), sku_(sku_column(problem)) {}

  std::vector<Field> row(const std::string& sku, const std::string& name) const {
    return sku_ < 0 ? std::vector<Field>{name} : std::vector<Field>{sku, name};
  }

  std::vector<Field> row(int unit) const {
    return row(sku_ < 0 ? "" : field_text(unit_field("extras"), problem_.units[unit], sku_),
               unit_name(problem_, unit));
  }

 private:
  const Problem& problem_;
  int sku_;
};

void append_fields(std::vector<Field>& row, std::initializer_list<Field> fields) {
  row.insert(row.end(), fields);
}

/// Pieces of one unit, or of several, that are not stored.
struct Remainder {
  int unit = -1;
  Decimal pieces{};
  Decimal value{};
};

/// A unit without a limit always has more to offer, so it is never counted as left out.
std::vector<Remainder> remainders_of(const Problem& problem, const Placement& placement) {
  std::vector<Remainder> remainders;
  for (const LeftOut& lot : left_out_of(problem, placement)) {
    const Unit& unit = problem.units[lot.unit];
    if (unit.quantity == unlimited) continue;
    const Decimal pieces(lot.pieces);
    const Decimal each = effective_value(unit, problem.horizon).value_or(decimal_limit);
    remainders.push_back({lot.unit, pieces, product(each, pieces).value_or(decimal_limit)});
  }
  return remainders;
}

Remainder sum_of(std::span<const Remainder> remainders) {
  Remainder sum;
  for (const Remainder& remainder : remainders) {
    sum.pieces += remainder.pieces;
    sum.value += remainder.value;
  }
  return sum;
}

/// One row of a crew's list.
struct CrewTask {
  /// In the order of the work: room is made first.
  enum class Kind : std::uint8_t { leaves, arrives, stays };

  Kind kind = Kind::arrives;
  int unit = 0;
  std::int64_t pieces = 0;
  std::string words{};
  const Totals* totals = nullptr;  ///< Null for what leaves.
};

std::map<int, std::vector<CrewTask>> tasks_by_warehouse(const Problem& problem,
                                                        const Placement& placement,
                                                        const Report& report) {
  using Kind = CrewTask::Kind;
  std::map<int, std::vector<CrewTask>> tasks;
  std::size_t line = 0;
  for (const auto& [unit, pieces, from, to] : transfers_of(problem, placement)) {
    if (to == Transfer::outside) {
      tasks[from].push_back({Kind::leaves, unit, pieces, "Leaves"});
      continue;
    }
    CrewTask task{Kind::arrives, unit, pieces, "Arrives", &report.lines[line++]};
    if (from == to) {
      task.kind = Kind::stays;
      task.words = "Stays";
    } else if (from != Transfer::outside) {
      task.words = "Comes from " + warehouse_name(problem, from);
      tasks[from].push_back({Kind::leaves, unit, pieces, "Goes to " + warehouse_name(problem, to)});
    }
    tasks[to].push_back(std::move(task));
  }
  return tasks;
}

}  // namespace

Sheet left_out_sheet(const Problem& problem, const Placement& placement, std::size_t most_rows) {
  std::vector<Remainder> remainders = remainders_of(problem, placement);
  std::stable_sort(remainders.begin(), remainders.end(),
                   [](const auto& left, const auto& right) { return left.value > right.value; });
  const LotNames names(problem);
  Sheet sheet{
      .name = "Left out", .rows = {names.row("SKU", "Left out")}, .currency = problem.currency};
  append_fields(sheet.rows.back(),
                {"Pieces", problem.horizon ? "Total effective value" : "Total value"});
  const auto add = [&](std::vector<Field> row, const Remainder& remainder) {
    append_fields(row, {remainder.pieces, Field::money(remainder.value)});
    sheet.rows.push_back(std::move(row));
  };
  const std::size_t listed = remainders.size() <= most_rows + 1 ? remainders.size() : most_rows;
  for (const Remainder& lot : std::span(remainders).first(listed)) add(names.row(lot.unit), lot);
  if (const auto others = std::span(remainders).subspan(listed); !others.empty()) {
    add(names.row("", counted(std::ssize(others), "other lot")), sum_of(others));
  }
  if (remainders.size() > 1) {
    add(names.row("", "Total"), sum_of(remainders));
    sheet.totals_rows = 1;
  }
  return sheet;
}

std::string left_out_text(const Problem& problem, const Placement& placement) {
  const Remainder all = sum_of(remainders_of(problem, placement));
  if (all.pieces != Decimal()) {
    return all.pieces.grouped() + (all.pieces == Decimal(1) ? " piece" : " pieces") + ", worth " +
           money_text(problem, all.value);
  }
  const auto is_unlimited = [](const Unit& unit) { return unit.quantity == unlimited; };
  return std::any_of(problem.units.begin(), problem.units.end(), is_unlimited)
             ? "only more of the unlimited units"
             : "nothing, as everything fits";
}

std::string moves_text(const Problem& problem, const Placement& placement) {
  std::int64_t arriving = 0;
  std::int64_t moving = 0;
  std::int64_t leaving = 0;
  for (const auto& [unit, pieces, from, to] : transfers_of(problem, placement)) {
    if (from == to) continue;
    (from == Transfer::outside ? arriving : to == Transfer::outside ? leaving : moving) += pieces;
  }
  if (arriving + moving + leaving == 0)
    return "Nothing arrives, moves or leaves: the stock stays as it is.";
  return "Arriving: " + counted(arriving, "piece") + ". Moving: " + grouped(moving) +
         ". Leaving: " + grouped(leaving) + ".";
}

std::vector<CrewList> crew_lists(const Problem& problem, const Placement& placement) {
  const Report report = make_report(problem, placement);
  const bool has_stock = is_used(unit_field("stored_in"), problem);
  const LotNames names(problem);
  std::vector<CrewList> lists;
  for (auto& [warehouse, tasks] : tasks_by_warehouse(problem, placement, report)) {
    std::stable_sort(tasks.begin(), tasks.end(),
                     [](const auto& left, const auto& right) { return left.kind < right.kind; });
    Sheet sheet{.name = warehouse_name(problem, warehouse), .totals_rows = 1};
    const auto add = [&](std::vector<Field> row, const std::string& words, const Field& pieces,
                         const Field& load, const char* last = "") {
      if (has_stock) row.emplace_back(words);
      append_fields(row, {pieces, load, last});
      sheet.rows.push_back(std::move(row));
    };
    add(names.row("SKU", "Name"), "What happens", "Pieces", dimension_heading(problem, 0, "total "),
        "Done");
    for (const CrewTask& task : tasks) {
      add(names.row(task.unit), task.words, Decimal(task.pieces),
          task.totals == nullptr ? Field() : Field(task.totals->size[0]));
    }
    const Totals& load = report.loads[warehouse];
    add(names.row("", has_stock ? "Total afterwards" : "Total"), "", Decimal(load.pieces),
        load.size[0]);
    lists.push_back({warehouse, std::move(sheet)});
  }
  return lists;
}

}  // namespace stowage::io
