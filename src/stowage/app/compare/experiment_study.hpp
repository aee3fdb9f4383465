#pragma once

#include <array>
#include <string>

#include "stowage/app/compare/live_experiment.hpp"
#include "stowage/app/compare/subject.hpp"

namespace stowage::app {

/// The experiment that the user sets up on the current problem and settings.
class ExperimentStudy {
 public:
  /// A setting to vary, with its values as they were typed.
  struct Varied {
    const Setting* setting = nullptr;  ///< Null for none.
    std::string levels{};

    void choose(const Setting* chosen);
    /// Why the values cannot be used; empty if they can.
    std::string error() const;
  };

  ExperimentStudy(Host& host, JobBoard& jobs, const Workspace& workspace);

  /// The settings that are worth varying under the current ones.
  std::vector<const Setting*> variable_settings() const;
  /// The workspace must have no obstacle. What cannot be planned becomes the `failure`.
  void start();
  void cancel() { live_.cancel(); }
  void save_summary();
  void save_runs();

  const std::string& failure() const { return refusal_.empty() ? live_.failure() : refusal_; }
  bool is_stale() const { return live_.experiment() && subject_ != Subject::of(workspace_); }
  LiveExperiment& live() { return live_; }

  std::array<Varied, 2> varied;
  int seeds = Experiment::usual_seeds;

 private:
  Host& host_;
  const Workspace& workspace_;
  LiveExperiment live_;
  Subject subject_;
  std::string refusal_;
};

}  // namespace stowage::app
