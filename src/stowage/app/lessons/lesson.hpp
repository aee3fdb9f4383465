#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "stowage/app/lessons/claim.hpp"
#include "stowage/io/problem/reading.hpp"

namespace stowage::app {

/// Something to try: the lesson's settings with a few changed.
struct Attempt {
  std::string label{};
  std::string look_for{};
  Choices changes{};
  /// Walked through in Inspect rather than run, and no part of the lesson's experiment.
  bool by_phase = false;
};

/// One file of assets/lessons.
struct Lesson {
  std::string id{};  ///< As in `#lesson=ID`.
  std::string title{};
  std::string question{};
  std::string background{};
  io::Reading start{};  ///< The problem and the settings.
  std::vector<Attempt> attempts{};
  std::string answer{};
  int seeds = 0;
  std::vector<Claim> claims{};

  Choices choices_for(const Attempt& attempt) const;
  /// Each attempt as an arm, on the lesson's seeds. Each further `round` has seeds of its own.
  Experiment experiment(int round = 0) const;
};

/// A lesson's problem is named by this and its title, which is how the page knows it is open.
inline constexpr std::string_view lesson_name_prefix = "Lesson: ";

/// Throws InputError naming the line and the cause.
Lesson read_lesson(std::string_view text);

/// The lessons of assets/lessons, in the order of their files.
const std::vector<Lesson>& lessons();

}  // namespace stowage::app
