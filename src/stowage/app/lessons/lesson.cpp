#include "stowage/app/lessons/lesson.hpp"

#include "stowage/app/lessons/lesson_file.hpp"
#include "stowage/app/platform/assets.hpp"
#include "stowage/settings/overlay.hpp"

namespace stowage::app {

Choices Lesson::choices_for(const Attempt& attempt) const {
  return overlaid(start.choices, attempt.changes);
}

std::vector<const Attempt*> Lesson::arms() const {
  std::vector<const Attempt*> run;
  for (const Attempt& attempt : attempts) {
    if (!attempt.by_phase) run.push_back(&attempt);
  }
  return run;
}

Experiment Lesson::experiment(int round) const {
  std::vector<Arm> planned;
  for (const Attempt* attempt : arms()) {
    planned.push_back({.label = attempt->label, .settings = resolve(choices_for(*attempt))});
    planned.back().settings.seed += std::int64_t{round} * seeds;
  }
  return plan_experiment(std::move(planned), seeds);
}

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all = [] {
    std::vector<Lesson> read;
    for (const Asset& asset : assets_in("lessons")) read.push_back(read_lesson(asset.bytes));
    return read;
  }();
  return all;
}

}  // namespace stowage::app
