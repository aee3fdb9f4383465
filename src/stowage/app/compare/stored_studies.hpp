#pragma once

#include <string>

#include "stowage/app/compare/studies.hpp"

/// Kept runs and the experiment as texts that outlast a reload. Reading throws InputError.
namespace stowage::app {

std::string write_kept_runs(const KeptRuns& runs);
void read_kept_runs(const std::string& text, KeptRuns& runs, const Workspace& workspace);

std::string write_experiment(const ExperimentStudy& study);
void read_experiment(const std::string& text, ExperimentStudy& study, const Workspace& workspace);

}  // namespace stowage::app
