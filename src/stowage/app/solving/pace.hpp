#pragma once

#include <array>
#include <cstdint>

namespace stowage::app {

/// How fast a run is shown.
class Pace {
 public:
  /// Generations a second at each level; 0 is as fast as possible.
  static constexpr auto rates = std::to_array({1, 2, 4, 8, 15, 30, 60, 250, 1000, 0});

  int level() const { return level_; }
  void set_level(int level);
  /// Takes the lowest level that is at least this fast, unless the user has set one.
  void suggest(double rate);
  int rate() const { return rates[level_]; }

  /// Begins counting at `now`, with one generation due at once.
  void begin(double now);
  /// The generations that are due at `now`.
  std::int64_t due(double now);
  void done(std::int64_t generations);
  /// Seconds until the next is due.
  double wait() const;

 private:
  int level_ = 3;
  bool is_chosen_ = false;
  double counted_until_ = 0;
  double owed_ = 0;
};

}  // namespace stowage::app
