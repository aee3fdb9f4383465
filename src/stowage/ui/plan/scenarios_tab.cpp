#include "stowage/ui/plan/scenarios_tab.hpp"

#include "stowage/app/what_if/scenarios.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/field.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/table.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

/// A menu of the scenarios. Returns the one that was chosen.
std::optional<std::size_t> scenario_menu(std::string_view name,
                                         const std::vector<app::Scenario>& scenarios) {
  const Menu menu{name, {.disabled = scenarios.empty()}};
  for (std::size_t index = 0; menu && index < scenarios.size(); ++index) {
    const IdScope scope(index);
    if (menu_item(scenarios[index].name)) return index;
  }
  return std::nullopt;
}

void draw_scenario_commands(app::Application& application) {
  static std::string name;
  app::Workspace& workspace = application.workspace();
  const auto best = application.best_known().answer();
  const bool can_keep = best && !application.best_known().search().working();
  const std::string usual_name = app::next_scenario_name(workspace);
  const Row row;
  const bool entered =
      text_field("Scenario name", name, {.width = px(140), .show_label = false, .hint = usual_name})
          .entered;
  if ((button("Keep", {.icon = Icon::plus,
                       .disabled = !can_keep,
                       .tooltip = "Keep the problem and its best known placement"}) ||
       entered) &&
      can_keep) {
    app::keep_scenario(workspace, name.empty() ? usual_name : name, best);
    name.clear();
  }
  if (const auto index = scenario_menu("Go back to", workspace.document().scenarios)) {
    app::restore_scenario(workspace, *index);
  }
  if (const auto index = scenario_menu("Remove", workspace.document().scenarios)) {
    app::remove_scenario(workspace, *index);
  }
}

}  // namespace

void draw_scenarios_tab(app::Application& application) {
  static std::vector<app::Scenario> tabulated;
  static std::vector<std::vector<std::string>> rows;
  draw_scenario_commands(application);
  const std::vector<app::Scenario>& scenarios = application.workspace().document().scenarios;
  if (scenarios.empty()) {
    muted(
        "Keep this problem under a name, change it, and keep that too: the answers appear here "
        "side by side.");
    return;
  }
  if (tabulated != scenarios) {
    tabulated = scenarios;
    rows = app::tabulate(scenarios);
  }
  std::vector<TableColumn> columns = {{"Scenario"}};
  for (const app::Scenario& scenario : scenarios) columns.push_back({scenario.name, true});
  table("Scenarios", columns, rows.size(),
        [&](std::size_t row, std::size_t column) { return rows[row][column]; },
        {.height = fit_content});
}

}  // namespace stowage::ui
