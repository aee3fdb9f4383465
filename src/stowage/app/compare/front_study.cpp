#include "stowage/app/compare/front_study.hpp"

#include "stowage/app/platform/message.hpp"
#include "stowage/solver/experiments/exact_front.hpp"

namespace stowage::app {
namespace {

class FrontJob final : public Job {
 public:
  explicit FrontJob(const Problem& problem) : front_(problem) {}

  bool advance() override { return working_ = front_.advance(job_slice_seconds); }
  std::string reply() override {
    return working_ ? "" : MessageWriter().put(front_.points()).bytes();
  }

 private:
  ExactFront front_;
  bool working_ = true;
};

}  // namespace

std::unique_ptr<Job> open_front_job(std::string_view request) {
  return std::make_unique<FrontJob>(MessageReader(request).take<Problem>());
}

const std::vector<FrontPoint>& FrontStudy::exact(const std::shared_ptr<const Problem>& problem) {
  if (problem == problem_) return points_;
  problem_ = problem;
  points_.clear();
  const auto replied = [this](std::string_view reply, bool last) {
    if (last) MessageReader(reply).get(points_);
  };
  // The plot is whole without the exact front, so a failure needs no message.
  ticket_ = jobs_.start(front_job, MessageWriter().put(*problem).bytes(),
                        {replied, [](const std::string& /*message*/) {}});
  return points_;
}

std::optional<double> covered_share(const std::vector<FrontPoint>& found,
                                    const std::vector<FrontPoint>& exact, Decimal capacity) {
  const double whole = front_area(exact, capacity);
  if (found.empty() || whole <= 0) return std::nullopt;
  return front_area(found, capacity) / whole;
}

}  // namespace stowage::app
