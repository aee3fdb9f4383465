#include "stowage/app/compare/methods_study.hpp"

#include <utility>

#include "stowage/app/platform/message.hpp"
#include "stowage/solver/compare.hpp"

namespace stowage::app {
namespace {

class MethodsJob final : public Job {
 public:
  explicit MethodsJob(Comparison comparison) : comparison_(std::move(comparison)) {}

  bool advance() override { return comparison_.advance(job_slice_seconds); }

  std::string reply() override {
    std::vector<Result> results = comparison_.results();
    for (Result& result : results) result.placement.clear();
    return MessageWriter().put(comparison_.progress()).put(results).bytes();
  }

 private:
  Comparison comparison_;
};

}  // namespace

std::unique_ptr<Job> open_methods_job(std::string_view request) {
  MessageReader message(request);
  const auto problem = message.take<Problem>();
  return std::make_unique<MethodsJob>(Comparison(problem, message.take<Choices>()));
}

void MethodsStudy::start() {
  subject_ = Subject::of(workspace_);
  progress_ = 0;
  results_.clear();
  failure_.clear();
  const auto replied = [this](std::string_view reply, bool) {
    MessageReader(reply).get(progress_).get(results_);
  };
  const auto failed = [this](const std::string& message) { failure_ = message; };
  MessageWriter request;
  request.put(workspace_.problem()).put(workspace_.choices());
  ticket_ = jobs_.start(methods_job, request.bytes(), {replied, failed});
}

}  // namespace stowage::app
