#include "stowage/app/what_if/scenarios.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "stowage/app/what_if/difference.hpp"
#include "stowage/io/export/plan_words.hpp"

namespace stowage::app {
namespace {

using Rows = std::vector<std::vector<std::string>>;

constexpr const char* nothing = "–";

std::string proof_text(const Result& result) {
  if (result.status != Status::feasible) return verdict(result);
  return "within " + gap_text(result.value, result.bound);
}

std::string load_text(const Answer& answer, const std::string& dimension) {
  const auto& names = answer.problem->dimensions;
  const auto index = std::find(names.begin(), names.end(), dimension) - names.begin();
  if (index == std::ssize(names)) return nothing;
  return answer.report.placed.size[index].grouped() + " of " +
         answer.report.capacity[index].grouped();
}

void add_differing_units(Rows& rows, const std::vector<Scenario>& scenarios) {
  std::map<std::string, std::vector<std::int64_t>> pieces_by_name;
  for (std::size_t column = 0; column < scenarios.size(); ++column) {
    const Answer& answer = *scenarios[column].answer;
    for (const Stored& stored : answer.result.placement) {
      auto& pieces = pieces_by_name[unit_name(*answer.problem, stored.unit)];
      pieces.resize(scenarios.size());
      pieces[column] += stored.quantity;
    }
  }
  for (const auto& [name, pieces] : pieces_by_name) {
    if (std::count(pieces.begin(), pieces.end(), pieces.front()) == std::ssize(pieces)) continue;
    rows.push_back({name});
    for (const std::int64_t count : pieces) {
      rows.back().push_back(count == 0 ? "out" : count == 1 ? "in" : grouped(count) + " in");
    }
  }
}

}  // namespace

std::string next_scenario_name(const Workspace& workspace) {
  const std::vector<Scenario>& scenarios = workspace.document().scenarios;
  for (std::size_t number = scenarios.size() + 1;; ++number) {
    std::string name = "Scenario " + std::to_string(number);
    if (std::none_of(scenarios.begin(), scenarios.end(),
                     [&](const Scenario& scenario) { return scenario.name == name; })) {
      return name;
    }
  }
}

void keep_scenario(Workspace& workspace, std::string name, std::shared_ptr<const Answer> answer) {
  std::vector<Scenario> scenarios = workspace.document().scenarios;
  scenarios.push_back({std::move(name), std::move(answer)});
  workspace.set_scenarios("keeping a scenario", std::move(scenarios));
}

void restore_scenario(Workspace& workspace, std::size_t index) {
  const Scenario scenario = workspace.document().scenarios.at(index);
  workspace.edit(
      "going back to " + scenario.name, [&](Draft& draft) { draft = {*scenario.answer->problem}; },
      std::make_shared<const Placement>(scenario.answer->result.placement));
}

void remove_scenario(Workspace& workspace, std::size_t index) {
  std::vector<Scenario> scenarios = workspace.document().scenarios;
  scenarios.erase(scenarios.begin() + static_cast<std::ptrdiff_t>(index));
  workspace.set_scenarios("removing a scenario", std::move(scenarios));
}

Rows tabulate(const std::vector<Scenario>& scenarios) {
  Rows rows;
  const auto add = [&](std::string label, const std::function<std::string(const Answer&)>& cell) {
    rows.push_back({std::move(label)});
    for (const Scenario& scenario : scenarios) rows.back().push_back(cell(*scenario.answer));
  };
  const Answer& first = *scenarios.front().answer;
  add("Value", [](const Answer& answer) {
    return answer.result.has_placement() ? io::money_text(*answer.problem, answer.result.value)
                                         : nothing;
  });
  add("Against the first", [&](const Answer& answer) {
    const bool comparable =
        &answer != &first && answer.result.has_placement() && first.result.has_placement();
    return comparable ? signed_text(*answer.problem, answer.result.value - first.result.value)
                      : nothing;
  });
  add("Proof", [](const Answer& answer) { return proof_text(answer.result); });
  add("Pieces stored", [](const Answer& answer) { return grouped(answer.report.placed.pieces); });
  for (const std::string& dimension : first.problem->dimensions) {
    add("Placed " + dimension, [&](const Answer& answer) { return load_text(answer, dimension); });
  }
  add_differing_units(rows, scenarios);
  return rows;
}

}  // namespace stowage::app
