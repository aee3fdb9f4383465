#pragma once

#include <vector>

#include "stowage/genetic/strategies/textbook_strategy.hpp"

namespace stowage::genetic {

/// Makes every genome at random, and learns nothing from the ones before it.
class RandomSearch final : public TextbookStrategy<RandomSearch> {
 public:
  bool start(IslandState& state);
  void step(IslandState& state, Observer* observer);

 private:
  std::vector<Word> genome_;
  double density_ = 0;
};

}  // namespace stowage::genetic
