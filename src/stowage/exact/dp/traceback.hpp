#pragma once

#include <cstddef>
#include <vector>

namespace stowage::exact {

/// Remembers how each state of a dynamic program came about. States share their common past, and
/// hold only the index of their latest step.
class Traceback {
 public:
  static constexpr int start = 0;

  /// The step that follows `step` by making `move`.
  int extend(int step, int move) {
    steps_.push_back({step, move});
    return static_cast<int>(steps_.size()) - 1;
  }

  /// Calls `visit` with each move that led to `step`, the latest first.
  template <typename Visit>
  void retrace(int step, Visit visit) const {
    for (; step != start; step = steps_[step].previous) visit(steps_[step].move);
  }

  /// Now and then, forgets the steps that none of `states` came by, and renumbers the others.
  template <typename State>
  void tidy(std::vector<State>& states) {
    if (steps_.size() < 2 * kept_ + 2 * states.size() + 4096) return;
    std::vector<int> numbers(steps_.size());
    for (const State& state : states) numbers[state.step] = 1;
    keep_marked(numbers);
    for (State& state : states) state.step = numbers[state.step];
  }

  /// The most that it takes while it grows or is tidied.
  std::size_t bytes() const { return 3 * steps_.size() * sizeof(Step); }

 private:
  struct Step {
    int previous = 0;
    int move = 0;
  };

  /// Keeps the marked steps and their past, and replaces each mark by the step's new index.
  void keep_marked(std::vector<int>& marks);

  std::vector<Step> steps_{Step{}};
  std::size_t kept_ = 0;
};

}  // namespace stowage::exact
