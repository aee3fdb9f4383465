// Background jobs, for web/job-runner.js. Workers load the page's own module and use only this.
#include <emscripten/bind.h>

#include <memory>

#include "bytes.hpp"
#include "failure.hpp"
#include "stowage/app/open_job.hpp"

namespace stowage::wasm {
namespace {

using emscripten::val;

class JobHandle {
 public:
  JobHandle(std::string kind, val request) : kind_{std::move(kind)}, request_{std::move(request)} {}

  /// Does a slice, and returns a `Slice` of web/bindings.d.ts.
  val advance() {
    bool more = false;
    const auto failure = failure_of([&] {
      if (!job_) job_ = app::open_job(kind_, copy_of(std::exchange(request_, val::null())));
      more = job_->advance();
      reply_ = job_->reply();
    });
    val slice = val::object();
    slice.set("last", !more || failure.has_value());
    slice.set("bytes", view_of(reply_));
    if (failure) slice.set("failure", *failure);
    return slice;
  }

 private:
  std::string kind_;
  val request_;
  std::unique_ptr<app::Job> job_;
  std::string reply_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(jobs) {
  emscripten::class_<JobHandle>("Job").constructor<std::string, val>().function(
      "advance", &JobHandle::advance);
}

}  // namespace stowage::wasm
