#include "stowage/app/solving/solve_job.hpp"

#include <optional>

#include "stowage/app/platform/message.hpp"
#include "stowage/solver/solver.hpp"

namespace stowage::app {
namespace {

/// Short, so that an edit is answered at once.
constexpr double first_slice_seconds = 0.01;

class SolveJob final : public Job {
 public:
  explicit SolveJob(Solver solver) : solver_(std::move(solver)) {}

  bool advance() override {
    return solver_.advance(told_ ? job_slice_seconds : first_slice_seconds);
  }

  std::string reply() override {
    Result result = solver_.result();
    const bool is_news = !told_ || result.stop != Stop::running || result.status != told_->status ||
                         result.value != told_->value || result.bound != told_->bound;
    MessageWriter message;
    message.put(solver_.progress()).put(is_news);
    if (is_news) message.put(result);
    told_ = std::move(result);
    return message.bytes();
  }

 private:
  Solver solver_;
  std::optional<Result> told_;
};

}  // namespace

std::unique_ptr<Job> open_solve_job(std::string_view request) {
  MessageReader message(request);
  const auto problem = message.take<Problem>();
  const auto settings = message.take<Settings>();
  return std::make_unique<SolveJob>(Solver(problem, settings, message.take<Placement>()));
}

}  // namespace stowage::app
