#include "stowage/app/solving/background_solve.hpp"

#include "stowage/app/platform/message.hpp"
#include "stowage/app/solving/solve_job.hpp"

namespace stowage::app {

void BackgroundSolve::start(std::shared_ptr<const Problem> problem, const Settings& settings,
                            const Placement& warm_start) {
  clear();
  MessageWriter request;
  request.put(*problem).put(settings).put(warm_start);
  const auto replied = [this, problem = std::move(problem)](std::string_view reply, bool) {
    MessageReader message(reply);
    message.get(progress_);
    if (message.take<bool>()) answer_ = make_answer(problem, message.take<Result>());
  };
  const auto failed = [this](const std::string& message) { failure_ = message; };
  ticket_ = jobs_.start(solve_job, request.bytes(), {replied, failed});
}

void BackgroundSolve::cancel() {
  if (working() && answer_) {
    Answer cancelled = *answer_;
    cancelled.result.stop = Stop::cancelled;
    answer_ = std::make_shared<const Answer>(std::move(cancelled));
  }
  ticket_ = {};
}

void BackgroundSolve::clear() {
  ticket_ = {};
  progress_ = 0;
  answer_ = nullptr;
  failure_.clear();
}

}  // namespace stowage::app
