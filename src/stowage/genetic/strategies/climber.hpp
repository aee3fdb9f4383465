#pragma once

#include <vector>

#include "stowage/genetic/strategies/textbook_strategy.hpp"

namespace stowage::genetic {

/// Hill climbing and simulated annealing, which differ only in their temperature. One genome, at
/// first the fittest of the first population, is mutated again and again. A generation holds that
/// genome as it was after each step.
class Climber final : public TextbookStrategy<Climber> {
 public:
  bool start(IslandState& state);
  void step(IslandState& state, Observer* observer);

 private:
  bool accepts(const Score& score, IslandState& state) const;

  Population current_;  ///< Of one genome.
  std::vector<Word> buffers_;
  /// What a temperature of 1 stands for: the mean value of a gene. 0 for hill climbing.
  double temperature_scale_ = 0;
};

}  // namespace stowage::genetic
