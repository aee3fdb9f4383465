#include "stowage/ui/plan/headline.hpp"

#include <algorithm>

#include "stowage/io/export/plan_words.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/memo.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"
#include "stowage/ui/plan/hand_on.hpp"

namespace stowage::ui {
namespace {

std::string pieces_text(const Report& report) {
  if (report.has_unlimited) return counted(report.placed.pieces, "piece") + " stored";
  if (report.placed.pieces < report.offered.pieces) {
    return grouped(report.placed.pieces) + " of " + counted(report.offered.pieces, "piece") +
           " stored";
  }
  return "everything fits: " + counted(report.placed.pieces, "piece") + " stored";
}

/// For a list without prices, whose value is minus the cost of the warehouses used.
std::string fewest_text(const app::Answer& plan) {
  const Problem& problem = *plan.problem;
  const auto used = std::count_if(plan.report.loads.begin(), plan.report.loads.end(),
                                  [](const Totals& load) { return load.pieces > 0; });
  const std::string& name = problem.warehouses.front().name;
  const bool has_one_name = problem.warehouses.size() == 1 && !name.empty();
  const std::string words =
      "Needs " + (has_one_name ? grouped(used) + " × " + name : counted(used, "warehouse"));
  if (plan.result.status == Status::optimal) return words + " · proved the fewest";
  const Wide each = problem.warehouses.front().cost.millionths();
  const Wide least = (-plan.result.bound.millionths() + each - 1) / each;
  return least > 0
             ? words + " · at least " + grouped(static_cast<std::int64_t>(least)) + " are needed"
             : words;
}

std::string plan_text(const app::Answer& plan) {
  const Result& result = plan.result;
  if (!result.has_placement())
    return result.status == Status::infeasible ? "No plan · " + verdict(result) : "No plan yet";
  if (io::counts_warehouses(*plan.problem))
    return fewest_text(plan) + " · " + pieces_text(plan.report);
  std::string words = "Value " + io::money_text(*plan.problem, result.value);
  if (result.bound < decimal_limit) words += " · " + verdict(result);
  if (plan.report.cost != Decimal())
    words += " · after costs of " + io::money_text(*plan.problem, plan.report.cost);
  return words + " · " + pieces_text(plan.report);
}

void draw_search(app::BestKnown& best_known) {
  const auto plan = best_known.answer();
  if (best_known.search().working()) {
    // A search that ends within a moment shows nothing, rather than a flash.
    if (!plan || best_known.search().progress() < 0.05) return;
    if (button("Stop searching", {.kind = ButtonKind::quiet,
                                  .tooltip = "A better plan is still being looked for",
                                  .id = "search"})) {
      best_known.cancel();
    }
    progress_bar("Search for the best plan", best_known.search().progress(), px(48));
  } else if (plan && !best_known.better() &&
             (plan->result.status == Status::feasible || plan->result.status == Status::unknown) &&
             button("Search longer", {.kind = ButtonKind::quiet,
                                      .icon = Icon::search,
                                      .tooltip = "Look for a better plan, or a proof, for 30 s",
                                      .id = "search"})) {
    best_known.search_longer();
  }
}

}  // namespace

void draw_headline(app::Application& application) {
  static Memo<app::Answer, std::string> headline;
  app::BestKnown& best_known = application.best_known();
  const auto plan = best_known.on_show();
  const bool is_blocked = !application.workspace().review().obstacle.empty();
  const std::string words = plan         ? headline.of(plan, plan_text)
                            : is_blocked ? "No plan yet · input needed"
                                         : "No plan yet";
  // The buttons have a place of their own, so that the panels stay still as the words change.
  const bool is_one_line = available().x >= px(900);
  {
    const Pane left("status", {.size = {is_one_line ? available().x - px(400) : 0, fit_content}});
    const Row row;
    const bool is_short = text_size(words, TextStyle::heading).x + px(190) < row.width();
    status(words, best_known.search().working(),
           {.style = is_short ? TextStyle::heading : TextStyle::strong});
    draw_search(best_known);
  }
  if (is_one_line) ImGui::SameLine();
  const Pane right("hand on", {.size = {0, fit_content}});
  Row row;
  if (is_one_line) row.align_right();
  draw_hand_on_buttons(application);
}

}  // namespace stowage::ui
