#include "stowage/ui/plan/hand_on.hpp"

#include <utility>

#include "stowage/app/document/stock.hpp"
#include "stowage/app/exports.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/ui/kit/dialog.hpp"
#include "stowage/ui/kit/field.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

void draw_print_items(app::Application& application) {
  const auto item = [&](std::string_view name, std::string_view detail, bool summary, bool crews) {
    if (menu_item(name, {.icon = Icon::print, .detail = detail})) {
      app::print_report(application, {.summary = summary, .crews = crews});
    }
  };
  item("Summary for a manager", "One page: value, loads, and what is left out", true, false);
  item("Lists for the crews", "A page for each warehouse, with boxes to tick", false, true);
  item("Summary and lists", "", true, true);
}

void accept_plan(app::Application& application, const app::Answer& plan,
                 const std::optional<Decimal>& move_cost) {
  app::AcceptedStock accepted =
      app::accept_as_stock(*plan.problem, plan.result.placement, move_cost);
  application.edit(
      "accepting the plan as stock",
      [&](app::Draft& draft) { draft = {std::move(accepted.problem)}; },
      std::make_shared<const Placement>(std::move(accepted.plan)));
  application.notices().confirm(
      "This plan is now the stock. Paste the next list to see what arrives, moves and leaves.");
}

void draw_stock_dialog(app::Application& application, const app::Answer& plan, bool& open) {
  static std::string typed = "0";
  static bool must_stay = false;
  Dialog dialog{"Accept as stock", open};
  if (!dialog) return;
  text("The " + counted(plan.report.placed.pieces, "piece") +
       " of this plan will count as being in their warehouses. Paste your next list over this one, "
       "and the new plan says what arrives, moves and leaves.");
  const io::Typed<Decimal> cost = io::read_typed_number(io::trim(typed).empty() ? "0" : typed);
  const std::string error = must_stay                ? ""
                            : cost.value < Decimal() ? "The cost must not be negative"
                                                     : capitalised(cost.error);
  const bool entered = text_field("Cost of moving or removing one piece", typed,
                                  {.width = px(140),
                                   .suffix = plan.problem->currency,
                                   .error = error,
                                   .numeric = true,
                                   .disabled = must_stay})
                           .entered;
  checkbox("Stock must stay where it is", must_stay);
  muted("A lot that lies in several warehouses, or is partly left out, gets a row for each part.");
  dialog.footer();
  if (button("Cancel")) open = false;
  if ((button("Accept", {.kind = ButtonKind::primary, .disabled = !error.empty()}) || entered) &&
      error.empty()) {
    accept_plan(application, plan, must_stay ? std::nullopt : std::optional(cost.value));
    open = false;
  }
}

}  // namespace

void draw_export_items(app::Application& application) {
  const auto plan = app::plan_to_hand_on(application);
  const std::string detail =
      plan ? "A sheet for each warehouse, and one for what is left out" : "There is no plan yet";
  if (menu_item("Plan for Excel", {.icon = Icon::download, .detail = detail, .disabled = !plan})) {
    app::save_placement(application, io::FileType::xlsx);
  }
  if (menu_item("Plan as CSV", {.icon = Icon::download, .disabled = !plan})) {
    app::save_placement(application, io::FileType::csv);
  }
  if (menu_item("Copy the plan", {.icon = Icon::copy, .disabled = !plan}))
    app::copy_placement(application);
}

void draw_hand_on_buttons(app::Application& application) {
  static bool accepting = false;
  const auto plan = app::plan_to_hand_on(application);
  accepting |= button("Accept as stock",
                      {.icon = is_phone() ? Icon::none : Icon::check,
                       .disabled = !plan,
                       .tooltip = "The plan has been carried out: start the next one from here"});
  if (const Menu menu{"Print",
                      {.icon = is_phone() ? Icon::none : Icon::print, .disabled = !plan}}) {
    draw_print_items(application);
  }
  if (const Menu menu{"Export",
                      {.icon = is_phone() ? Icon::none : Icon::download, .disabled = !plan}}) {
    draw_export_items(application);
  }
  if (plan) draw_stock_dialog(application, *plan, accepting);
}

}  // namespace stowage::ui
