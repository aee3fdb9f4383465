#include "stowage/ui/plan/left_out_tab.hpp"

#include <algorithm>
#include <array>

#include "stowage/app/solving/lots.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/ui/kit/memo.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/table.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

app::Lots most_valuable_first(const app::Answer& plan) {
  app::Lots lots = app::lots_of(plan);
  const auto worth = [&](const app::LotPart& lot) {
    return plan.problem->units[lot.unit].value * lot.pieces;
  };
  std::stable_sort(lots.left_out.begin(), lots.left_out.end(),
                   [&](const app::LotPart& left, const app::LotPart& right) {
                     return worth(left) > worth(right);
                   });
  return lots;
}

std::string left_out_summary(const Problem& problem, const app::Lots& lots) {
  const Totals& totals = lots.left_out_totals;
  std::string words = "Left out: " + counted(totals.pieces, "piece") + " of " +
                      counted(std::ssize(lots.left_out), "lot") + ", worth " +
                      io::money_text(problem, totals.value);
  for (int dimension = 0; dimension < std::ssize(totals.size); ++dimension) {
    words += " · " +
             (measure_of(problem, dimension).empty() ? problem.dimensions[dimension] + " " : "") +
             amount_text(problem, dimension, totals.size[dimension]);
  }
  return words;
}

}  // namespace

void draw_left_out_tab(app::Application& application,
                       const std::shared_ptr<const app::Answer>& plan) {
  static Memo<app::Answer, app::Lots> memo;
  const app::Lots& lots = memo.of(plan, most_valuable_first);
  const Problem& problem = *plan->problem;
  if (lots.left_out.empty()) {
    banner(Tone::success, "Everything fits. Nothing is left out.");
    return;
  }
  text(left_out_summary(problem, lots), {.style = TextStyle::strong});
  muted("Choose a row to see why, and what taking it would cost.");
  const auto columns = std::to_array<TableColumn>(
      {{"Name"}, {is_phone() ? "Pieces" : "Pieces left out", true}, {"Value", true}, {"Reason"}});
  const auto cell = [&](std::size_t row, std::size_t column) -> std::string {
    const auto [index, pieces, offered] = lots.left_out[row];
    const Unit& unit = problem.units[index];
    switch (column) {
      case 0: return unit_name(problem, index);
      case 1: return offered == unlimited ? "all" : grouped(pieces) + " of " + grouped(offered);
      case 2: return io::money_text(problem, unit.value * pieces);
      default: return unit.rule == Rule::never ? "Pinned out" : "Why?";
    }
  };
  const auto color = [](std::size_t, std::size_t column) {
    return column == 3 ? palette().accent : 0;
  };
  const auto row =
      table("Left out", columns, lots.left_out.size(), cell, {.selectable = true, .color = color});
  if (row && plan == application.best_known().answer())
    application.what_if().absence.start(plan, lots.left_out[*row].unit);
}

}  // namespace stowage::ui
