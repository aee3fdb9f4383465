#pragma once

#include <array>
#include <vector>

#include "stowage/genetic/island_state.hpp"
#include "stowage/genetic/observer.hpp"
#include "stowage/genetic/plan.hpp"
#include "stowage/genetic/selection.hpp"

namespace stowage::genetic {

/// How often the similarity guard has one generation bred again before it gives in.
inline constexpr int most_redos = 3;

/// A generation in the making. It outlasts a slice of work, and its buffers outlast the generation.
struct NextGeneration {
  NextGeneration() = default;
  explicit NextGeneration(const Plan& plan);

  Population offspring{};
  MatingPool pool{};
  std::vector<Word> workbench{};  ///< A crossover's mask, and each stage of two children.
  bool begun = false;
  int matings = 0;
  int redos = 0;
};

/// The generation loop of `paper` and `classic`. It does one slice, and returns true once the next
/// generation has replaced the island's population.
bool breed(const Plan& plan, IslandState& state, NextGeneration& next, Observer* observer);

}  // namespace stowage::genetic
