#include "stowage/ui/plan/capacity_tab.hpp"

#include <algorithm>
#include <limits>

#include "stowage/app/document/references.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/ui/kit/chart.hpp"
#include "stowage/ui/kit/field.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/table.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

using Outcome = app::Variations::Outcome;

Decimal gain_of(const app::Answer& plan, const Outcome* outcome) {
  if (outcome == nullptr || !outcome->value) return {};
  return std::max(*outcome->value - plan.result.value, Decimal());
}

std::string gain_text(const app::Answer& plan, const Outcome* outcome) {
  if (outcome == nullptr) return "…";
  return (outcome->proved ? "" : "about ") +
         app::signed_text(*plan.problem, gain_of(plan, outcome));
}

std::string place_text(const Problem& problem, std::size_t entry) {
  const int count = problem.warehouses[entry].count;
  const std::string name = app::entry_name(problem, static_cast<int>(entry));
  return count == 1 ? name : name + " (each of " + grouped(count) + ")";
}

/// For each dimension, where the extra amount is worth most.
std::string best_places_text(const app::CapacityStudy& study) {
  const app::Answer& plan = *study.variations().plan();
  const Problem& problem = *plan.problem;
  std::string words;
  for (int dimension = 0; dimension < std::ssize(study.extra()); ++dimension) {
    std::size_t best = 0;
    const auto outcome = [&](std::size_t entry) { return study.with_extra(entry, dimension); };
    for (std::size_t entry = 0; entry < study.warehouses(); ++entry) {
      if (outcome(entry) == nullptr) return "Trying more space in each warehouse…";
      if (gain_of(plan, outcome(entry)) > gain_of(plan, outcome(best))) best = entry;
    }
    if (gain_of(plan, outcome(best)) == Decimal()) continue;
    std::vector<std::string> tied;
    for (std::size_t entry = 0; entry < study.warehouses(); ++entry) {
      if (gain_of(plan, outcome(entry)) == gain_of(plan, outcome(best)))
        tied.push_back(place_text(problem, entry));
    }
    const std::string where = study.warehouses() == 1 ? ""
                              : tied.size() == study.warehouses()
                                  ? "the same in each: "
                                  : "most in " + io::join(tied, " or ") + ": ";
    words += amount_text(problem, dimension, study.extra()[dimension]) + " more " +
             problem.dimensions[dimension] + " is worth " + where + gain_text(plan, outcome(best)) +
             ". ";
  }
  return words.empty() ? "No gain was found in that much more of any one limit." : words;
}

void draw_gains(const app::CapacityStudy& study) {
  const app::Answer& plan = *study.variations().plan();
  text(best_places_text(study), {.style = TextStyle::strong});
  if (study.warehouses() * study.extra().size() == 1) return;
  std::vector<std::string> titles;
  for (int dimension = 0; dimension < std::ssize(study.extra()); ++dimension) {
    const bool has_measure = !measure_of(*plan.problem, dimension).empty();
    titles.push_back("+" + amount_text(*plan.problem, dimension, study.extra()[dimension]) +
                     (has_measure ? "" : " " + plan.problem->dimensions[dimension]));
  }
  std::vector<TableColumn> columns = {{"Warehouse"}};
  for (const std::string& title : titles) columns.push_back({title, true});
  table("Worth of more space", columns, study.warehouses(),
        [&](std::size_t row, std::size_t column) {
          return column == 0 ? place_text(*plan.problem, row)
                             : gain_text(plan, study.with_extra(row, column - 1));
        },
        {.height = fit_content});
}

std::vector<Decimal> choose_extra(app::Application& application, const Problem& problem,
                                  std::vector<Decimal> extra) {
  const Row row;
  for (int dimension = 0; dimension < std::ssize(extra); ++dimension) {
    const std::string measure = measure_of(problem, dimension);
    std::string typed = extra[dimension].text();
    if (!text_field("Extra " + problem.dimensions[dimension], typed,
                    {.width = px(104), .suffix = measure, .numeric = true})
             .committed) {
      continue;
    }
    const io::Typed<Decimal> amount = io::read_typed_number(typed, measure);
    if (amount.ok() && amount.value > Decimal()) {
      extra[dimension] = amount.value;
    } else {
      application.notices().refuse(
          capitalised(amount.ok() ? "the extra amount must be more than zero" : amount.error) +
          ".");
    }
  }
  return extra;
}

void draw_capacity_curve(const app::CapacityStudy& study) {
  const app::Answer& plan = *study.variations().plan();
  const auto curve = study.curve();
  const double today = plan.report.capacity[study.dimension()].to_double();
  const std::string title = "Capacity: " + dimension_title(*plan.problem, study.dimension());
  Chart chart("Value against capacity", {.x = {.title = title, .minimum = 0, .at_least = 2 * today},
                                         .y = {.title = "Value"}});
  const PointAt point = [&](std::size_t index) {
    const auto& value = curve[index].value;
    return Point{
        today * static_cast<double>(index + 1) * app::CapacityStudy::curve_step_percent / 100,
        value ? value->to_double() : std::numeric_limits<double>::quiet_NaN()};
  };
  const bool proved = std::all_of(curve.begin(), curve.end(),
                                  [](const Outcome& outcome) { return outcome.proved; });
  chart.line(curve.size(), point,
             {.name = proved ? "Optimum" : "Best found", .color = palette().blue});
  chart.points(1,
               [&](std::size_t) {
                 return Point{today, plan.result.value.to_double()};
               },
               {.name = "Today", .color = palette().orange, .size = 5});
}

int choose_dimension(const Problem& problem, int dimension) {
  if (problem.dimensions.size() == 1) return 0;
  const std::vector<std::string_view> names(problem.dimensions.begin(), problem.dimensions.end());
  auto chosen = static_cast<std::size_t>(dimension);
  const Row row;
  select("Curve for", chosen, names, {.width = px(160)});
  return static_cast<int>(chosen);
}

}  // namespace

void draw_capacity_tab(app::Application& application,
                       const std::shared_ptr<const app::Answer>& plan) {
  app::CapacityStudy& study = application.what_if().capacity;
  const Problem& problem = *plan->problem;
  if (!study.variations().is_about(*plan)) {
    study.start(plan, app::round_extra_amounts(problem), plan->report.tightest_dimension);
  }
  const std::vector<Decimal> extra = choose_extra(application, problem, study.extra());
  draw_gains(study);
  const Pane curve("curve", {.size = {0, std::max(available().y, px(230))}});
  const int dimension = choose_dimension(problem, study.dimension());
  if (dimension != study.dimension() || extra != study.extra()) study.start(plan, extra, dimension);
  if (study.variations().working())
    progress_bar("Trying other capacities", study.variations().progress());
  draw_capacity_curve(study);
}

}  // namespace stowage::ui
