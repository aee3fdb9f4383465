#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace stowage::app {

/// How long a job works between replies.
inline constexpr double job_slice_seconds = 0.05;

/// Work that runs in a Web Worker. Workers share no memory, so requests and replies are bytes.
class Job {
 public:
  virtual ~Job() = default;

  /// Works for about `job_slice_seconds`. Returns false once the job is finished.
  virtual bool advance() = 0;
  /// What to tell the page after a call of `advance`; empty when there is no news.
  virtual std::string reply() = 0;

  /// What to tell all other jobs after a call of `advance`, without the page's next frame having to
  /// pass it on; empty for nothing.
  virtual std::string broadcast() { return {}; }
  virtual void hear(std::string_view /*broadcast*/) {}
  /// Whether it can do nothing until it hears from another job.
  virtual bool is_waiting() const { return false; }
};

}  // namespace stowage::app
