#include "stowage/ui/solve/capacity_tab.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "stowage/ui/kit/chart.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/table.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

using app::CapacityTrial;

std::string limit_name(const Problem& problem, const CapacityTrial& trial) {
  if (trial.dimension != CapacityTrial::all) return problem.dimensions[trial.dimension];
  if (trial.warehouse == CapacityTrial::all) return "of everything";
  return "in " + warehouse_name(problem, trial.warehouse);
}

Decimal gain_of(const app::Answer& best, const CapacityTrial& trial) {
  return trial.value.value_or(best.result.value) - best.result.value;
}

std::string gain_text(const app::Answer& best, const CapacityTrial& trial) {
  const bool exact = trial.proved && best.result.status == Status::optimal;
  return (exact ? "" : "about ") + app::signed_text(gain_of(best, trial));
}

void draw_limits(const app::CapacityStudy& study) {
  const app::Answer& best = *study.best();
  const Problem& problem = *best.problem;
  const std::vector<CapacityTrial>& limits = study.limits();
  const auto dimensions = std::ssize(problem.dimensions);
  if (std::ssize(limits) < dimensions) return;
  const CapacityTrial& binding =
      *std::max_element(limits.begin(), limits.begin() + dimensions,
                        [](const CapacityTrial& left, const CapacityTrial& right) {
                          return left.value < right.value;
                        });
  const std::string name = limit_name(problem, binding);
  text(gain_of(best, binding) <= Decimal()
           ? std::string("No gain was found in 10% more of any one limit.")
           : capitalised(name) + (dimensions == 1 ? " binds" : " binds most") + ": 10% more " +
                 name + " capacity is worth " + gain_text(best, binding) + ".");
  if (limits.size() == 1) return;
  constexpr auto columns = std::to_array<TableColumn>({{"With 10% more"}, {"Gain", true}});
  table("Worth of more space", columns, limits.size(),
        [&](std::size_t row, std::size_t column) {
          return column == 0 ? limit_name(problem, limits[row]) : gain_text(best, limits[row]);
        },
        {.height = fit_content});
}

void draw_curve(const app::CapacityStudy& study) {
  const app::Answer& best = *study.best();
  const std::vector<CapacityTrial>& curve = study.curve();
  const double today = best.report.capacity[study.dimension()].to_double();
  const std::string title = "Capacity: " + dimension_title(*best.problem, study.dimension());
  Chart chart("Value against capacity", {.x = {.title = title, .minimum = 0, .at_least = 2 * today},
                                         .y = {.title = "Value", .minimum = 0}});
  const PointAt point = [&](std::size_t index) {
    const CapacityTrial& trial = curve[index];
    return Point{today * trial.percent / 100,
                 trial.value ? trial.value->to_double() : std::numeric_limits<double>::quiet_NaN()};
  };
  const bool proved = std::all_of(curve.begin(), curve.end(), [](const CapacityTrial& trial) {
    return trial.proved || !trial.value;
  });
  chart.line(curve.size(), point,
             {.name = proved ? "Optimum" : "Best found", .color = palette().blue});
  chart.points(1,
               [&](std::size_t) {
                 return Point{today, best.result.value.to_double()};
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

void draw_capacity_tab(app::Application& application) {
  const auto best = application.best_known().answer();
  if (application.best_known().search().working() || !best || !best->result.has_placement()) {
    muted("Waiting for the best placement…");
    return;
  }
  app::CapacityStudy& study = application.capacity_study();
  if (!study.best() || study.best()->result.value != best->result.value) {
    study.start(best, best->report.tightest_dimension);
  }
  if (study.working()) progress_bar("Trying other capacities", study.progress());
  if (best->problem->dimensions.size() * best->problem->warehouses.size() > 1 &&
      available().x > px(480)) {
    {
      const Pane limits("limits", {.size = {available().x * 0.4F, 0}});
      draw_limits(study);
    }
    ImGui::SameLine();
  } else {
    draw_limits(study);
  }
  const Pane curve("curve", {.size = {0, std::max(available().y, px(210))}});
  const int dimension = choose_dimension(*best->problem, study.dimension());
  if (dimension != study.dimension()) study.start(best, dimension);
  draw_curve(study);
}

}  // namespace stowage::ui
