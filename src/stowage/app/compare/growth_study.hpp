#pragma once

#include <memory>
#include <string>
#include <vector>

#include "stowage/app/platform/job.hpp"
#include "stowage/app/platform/job_board.hpp"
#include "stowage/solver/experiments/growth.hpp"

namespace stowage::app {

/// Measures a Growth. The request holds a GrowthPlan; a reply holds the progress and all Timings.
inline constexpr std::string_view growth_job = "growth";

std::unique_ptr<Job> open_growth_job(std::string_view request);

/// How each method's time grows with the number of units, measured in one worker.
class GrowthStudy {
 public:
  explicit GrowthStudy(JobBoard& jobs) : jobs_(jobs) {}

  void start();
  /// Stops, keeping the timings so far.
  void cancel() { ticket_ = {}; }

  bool working() const { return ticket_.working(); }
  double progress() const { return progress_; }
  const std::string& failure() const { return failure_; }
  const std::vector<Timing>& timings() const { return timings_; }

  GrowthPlan plan;

 private:
  JobBoard& jobs_;
  JobBoard::Ticket ticket_;
  double progress_ = 0;
  std::vector<Timing> timings_;
  std::string failure_;
};

}  // namespace stowage::app
