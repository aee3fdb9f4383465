#include "stowage/app/solving/pace.hpp"

#include <algorithm>
#include <limits>

namespace stowage::app {

void Pace::set_level(int level) {
  level_ = std::clamp(level, 0, static_cast<int>(rates.size()) - 1);
  is_chosen_ = true;
}

void Pace::suggest(double rate) {
  if (is_chosen_) return;
  level_ = Pace().level_;
  while (rates[level_] != 0 && rates[level_] < rate) ++level_;
}

void Pace::begin(double now) {
  counted_until_ = now;
  owed_ = 1;
}

std::int64_t Pace::due(double now) {
  // A hidden tab or a slow machine must not be followed by a rush.
  constexpr double longest_backlog_seconds = 0.25;
  owed_ = std::min(owed_ + std::max(now - counted_until_, 0.0) * rate(),
                   1 + longest_backlog_seconds * rate());
  counted_until_ = now;
  return rate() == 0 ? std::numeric_limits<std::int32_t>::max() : static_cast<std::int64_t>(owed_);
}

void Pace::done(std::int64_t generations) {
  owed_ = std::max(owed_ - static_cast<double>(generations), 0.0);
}

double Pace::wait() const { return rate() == 0 ? 0 : std::max(1 - owed_, 0.0) / rate(); }

}  // namespace stowage::app
