#include "stowage/genetic/stopping.hpp"

#include <algorithm>

namespace stowage::genetic {
namespace {

template <typename Number>
bool has_reached(Number amount, Number limit) {
  return limit > 0 && amount >= limit;
}

template <typename Number>
double share_of(Number amount, Number limit) {
  return limit > 0 ? static_cast<double>(amount) / static_cast<double>(limit) : 0;
}

bool meets_target(const Milestone& milestone, const Settings& settings) {
  return settings.target != Decimal() && milestone.value && *milestone.value >= settings.target;
}

}  // namespace

Stop stop_at(const Milestone& now, const Settings& settings, const Milestone& origin) {
  if (now.proved && !origin.proved) return Stop::proved;
  if (meets_target(now, settings) && !meets_target(origin, settings)) return Stop::target;
  if (has_reached(now.generation - origin.generation, settings.generations))
    return Stop::generations;
  if (has_reached(now.compared - std::max(now.last_gain, origin.generation), settings.stagnation))
    return Stop::stagnation;
  if (has_reached(now.evaluations - origin.evaluations, settings.evaluations))
    return Stop::evaluations;
  if (has_reached(now.seconds - origin.seconds, settings.time_limit)) return Stop::time;
  return Stop::running;
}

double progress_at(const Milestone& now, const Settings& settings) {
  if (stop_at(now, settings) != Stop::running) return 1;
  return std::max({share_of(now.generation, settings.generations),
                   share_of(now.evaluations, settings.evaluations),
                   share_of(now.seconds, settings.time_limit)});
}

}  // namespace stowage::genetic
