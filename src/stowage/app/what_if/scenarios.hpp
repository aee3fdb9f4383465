#pragma once

#include <string>
#include <vector>

#include "stowage/app/document/workspace.hpp"

/// Scenarios belong to the document, so they are saved with it and each command can be undone.
namespace stowage::app {

/// "Scenario 3", or the next such name that is free.
std::string next_scenario_name(const Workspace& workspace);

void keep_scenario(Workspace& workspace, std::string name, std::shared_ptr<const Answer> answer);
/// Makes the scenario's problem the current one.
void restore_scenario(Workspace& workspace, std::size_t index);
void remove_scenario(Workspace& workspace, std::size_t index);

/// Rows of a label and a text for each scenario: the totals, then the units on which they differ.
std::vector<std::vector<std::string>> tabulate(const std::vector<Scenario>& scenarios);

}  // namespace stowage::app
