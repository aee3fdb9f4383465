#include "stowage/ui/cargo/absence_dialog.hpp"

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/dialog.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

void draw_findings(const Problem& problem, const Unit& unit, const app::Absence& absence) {
  const Decimal cost = -absence.taking.gain;
  const std::string about = absence.proved ? "" : "about ";
  text(cost > Decimal() ? "Taking it would cost " + about + cost.grouped() + " in total value."
                        : "Taking it would cost nothing: a placement with it is at least as good.",
       {.style = TextStyle::strong});
  text("It would displace " + app::list_movements(absence.taking.went_out) + ".");
  if (absence.taking.came_in.size() > 1) {
    text("In their place would come " + app::list_movements(absence.taking.came_in) + ".");
  }
  if (cost > Decimal() && absence.entry_value) {
    const Decimal now = effective_value(unit, problem.horizon).value_or(unit.value);
    text(std::string("It would get in at ") + (problem.horizon ? "an effective" : "a") +
         " value of " + about + absence.entry_value->grouped() + ". Today that is " +
         now.grouped() + ".");
  }
  muted(absence.proved ? "These figures are proved."
                       : "These figures compare the best placements found, without a proof.");
}

}  // namespace

void draw_absence_dialog(app::Application& application) {
  app::AbsenceStudy& study = application.absence_study();
  const auto best = study.best();
  const int unit = study.unit();
  bool open = best != nullptr;
  if (Dialog dialog{"Why is it left out?", open}) {
    const Problem& problem = *best->problem;
    heading(unit_name(problem, unit));
    const bool has_findings = !study.working() && study.absence().obstacle.empty();
    if (study.working()) {
      muted("Solving again with it taken…");
    } else if (has_findings) {
      draw_findings(problem, problem.units[unit], study.absence());
    } else {
      text(study.absence().obstacle);
    }
    dialog.footer();
    if (has_findings && problem.units[unit].quantity == 1 &&
        button("Pin it in", {.icon = Icon::pin})) {
      application.pin(unit, Rule::must);
    }
    if (button("Done", {.kind = ButtonKind::primary})) open = false;
  }
  if (best && !open) study.clear();
}

}  // namespace stowage::ui
