#pragma once

#include <chrono>

namespace stowage {

/// Wall-clock time since it was made. It may decide where work stops, never what the work is.
class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

}  // namespace stowage
