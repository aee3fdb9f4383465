#pragma once

#include <cstdint>
#include <stdexcept>

#include "stowage/exact/incumbent.hpp"
#include "stowage/model/result.hpp"

namespace stowage::exact {

/// Thrown by a method that does not take a problem. The message says why.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A method that can be paused. It counts its work instead of reading a clock, so it takes the
/// same steps on every machine.
class Search {
 public:
  virtual ~Search() = default;

  /// Does a slice of work, usually well under a millisecond, and tells `incumbent` what it learns.
  /// Returns `Stop::running` while there is more to do.
  Stop step(Incumbent& incumbent) {
    const std::int64_t pause = work_ + slice;
    Stop stop = Stop::running;
    while (stop == Stop::running && work_ < pause) stop = advance(incumbent);
    return stop;
  }

  /// Work done so far. One unit takes roughly a nanosecond.
  std::int64_t work() const { return work_; }
  /// An estimate from 0 to 1.
  virtual double progress() const = 0;

 protected:
  static constexpr std::int64_t slice = 100'000;

  /// The smallest piece of work. It must `spend` something.
  virtual Stop advance(Incumbent& incumbent) = 0;
  void spend(std::int64_t work) { work_ += work; }

 private:
  std::int64_t work_ = 0;
};

}  // namespace stowage::exact
