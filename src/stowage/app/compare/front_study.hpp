#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "stowage/app/platform/job.hpp"
#include "stowage/app/platform/job_board.hpp"
#include "stowage/model/problem.hpp"
#include "stowage/model/result.hpp"

namespace stowage::app {

/// Finds an ExactFront. The request holds a Problem, and the one reply the front's points.
inline constexpr std::string_view front_job = "front";

std::unique_ptr<Job> open_front_job(std::string_view request);

/// The exact trade-off of value against load, found in a worker.
class FrontStudy {
 public:
  explicit FrontStudy(JobBoard& jobs) : jobs_(jobs) {}

  /// Empty until it is found, and for a problem that dynamic programming does not take.
  const std::vector<FrontPoint>& exact(const std::shared_ptr<const Problem>& problem);

 private:
  JobBoard& jobs_;
  JobBoard::Ticket ticket_;
  std::shared_ptr<const Problem> problem_;
  std::vector<FrontPoint> points_;
};

/// The area under `found` as a share of that under `exact`, if both have one.
std::optional<double> covered_share(const std::vector<FrontPoint>& found,
                                    const std::vector<FrontPoint>& exact, Decimal capacity);

}  // namespace stowage::app
