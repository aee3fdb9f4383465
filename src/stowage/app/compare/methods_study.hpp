#pragma once

#include <memory>
#include <string>
#include <vector>

#include "stowage/app/compare/subject.hpp"
#include "stowage/app/platform/job.hpp"
#include "stowage/app/platform/job_board.hpp"

namespace stowage::app {

/// Runs a Comparison. The request holds a Problem and Choices; a reply holds the progress and the
/// Results so far, without their placements.
inline constexpr std::string_view methods_job = "methods";

std::unique_ptr<Job> open_methods_job(std::string_view request);

/// The paper's comparison: every method on the current problem. They take turns in one worker, so
/// that none is slowed by another.
class MethodsStudy {
 public:
  MethodsStudy(JobBoard& jobs, const Workspace& workspace) : jobs_(jobs), workspace_(workspace) {}

  /// The workspace must have no obstacle.
  void start();
  /// Stops, keeping the results so far.
  void cancel() { ticket_ = {}; }

  bool working() const { return ticket_.working(); }
  double progress() const { return progress_; }
  const std::string& failure() const { return failure_; }
  const std::vector<Result>& results() const { return results_; }
  bool is_stale() const { return !results_.empty() && subject_ != Subject::of(workspace_); }

 private:
  JobBoard& jobs_;
  const Workspace& workspace_;
  JobBoard::Ticket ticket_;
  Subject subject_;
  double progress_ = 0;
  std::vector<Result> results_;
  std::string failure_;
};

}  // namespace stowage::app
