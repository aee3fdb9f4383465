#include "stowage/app/compare/growth_study.hpp"

#include "stowage/app/platform/message.hpp"

namespace stowage::app {
namespace {

class GrowthJob final : public Job {
 public:
  explicit GrowthJob(const GrowthPlan& plan) : growth_(plan) {}

  bool advance() override { return growth_.advance(job_slice_seconds); }

  std::string reply() override {
    return MessageWriter().put(growth_.progress()).put(growth_.timings()).bytes();
  }

 private:
  Growth growth_;
};

}  // namespace

std::unique_ptr<Job> open_growth_job(std::string_view request) {
  return std::make_unique<GrowthJob>(MessageReader(request).take<GrowthPlan>());
}

void GrowthStudy::start() {
  progress_ = 0;
  timings_.clear();
  failure_.clear();
  const auto replied = [this](std::string_view reply, bool) {
    MessageReader(reply).get(progress_).get(timings_);
  };
  const auto failed = [this](const std::string& message) { failure_ = message; };
  ticket_ = jobs_.start(growth_job, MessageWriter().put(plan).bytes(), {replied, failed});
}

}  // namespace stowage::app
