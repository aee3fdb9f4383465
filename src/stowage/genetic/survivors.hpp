#pragma once

#include <span>

#include "stowage/genetic/breeder.hpp"

namespace stowage::genetic {

/// Builds `NextGeneration::offspring` by the setting `survivors`. Under each of them, a generation
/// has about as many children as the population has genomes.
class SurvivorSelection {
 public:
  SurvivorSelection(const Plan& plan, IslandState& state, NextGeneration& next);

  void begin();
  /// Copies one more parent into the next generation. False once all that start there are copied:
  /// the elite, or everyone where children replace parents one by one.
  bool keep_next_parent();
  bool wants_children() const { return next_.children_wanted > 0; }

  Mating select_pair();
  /// Any genome, with equal chances.
  Parent select_anyone();

  /// Counts an evaluated child, and gives it a serial number unless it was dropped.
  void count(Child& child);
  /// Lets counted children in, or rejects them, and tells `observer`, which may be null.
  void admit(Mating& mating, std::span<Child> children, Observer* observer);
  /// Leaves the next generation complete and sorted.
  void end();

 private:
  const Population& parents() const;
  std::array<int, 2> compete(const Mating& mating, std::span<Child> children) const;

  const Plan& plan_;
  IslandState& state_;
  NextGeneration& next_;
  Survivors scheme_;
  int kept_parents_;
};

}  // namespace stowage::genetic
