#pragma once

#include "stowage/app/compare/experiment_study.hpp"
#include "stowage/app/compare/growth_study.hpp"
#include "stowage/app/compare/kept_runs.hpp"
#include "stowage/app/compare/methods_study.hpp"
#include "stowage/app/compare/tuning_study.hpp"

namespace stowage::app {

/// All that the Compare view holds. Studies go on while another view is shown.
struct Studies {
  Studies(Host& host, JobBoard& jobs, Workspace& workspace)
      : methods(jobs, workspace),
        growth(jobs),
        experiment(host, jobs, workspace),
        tuning(host, jobs, workspace) {}

  void update() {
    experiment.live().update();
    tuning.update();
  }

  /// Which of them is on show.
  enum class Tab : std::uint8_t { runs, methods, experiment, tuning };
  Tab tab = Tab::runs;

  KeptRuns runs;
  MethodsStudy methods;
  GrowthStudy growth;
  ExperimentStudy experiment;
  TuningStudy tuning;
};

}  // namespace stowage::app
