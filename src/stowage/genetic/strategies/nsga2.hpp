#pragma once

#include <memory>
#include <vector>

#include "stowage/genetic/strategies/pareto.hpp"
#include "stowage/genetic/strategies/textbook_strategy.hpp"

namespace stowage::genetic {

/// NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002), for more value and less load. Parents win
/// tournaments of two, and the best of the parents and children together survive.
class Nsga2 final : public TextbookStrategy<Nsga2> {
 public:
  bool start(IslandState& state);
  void step(IslandState& state, Observer* observer);
  void replace(IslandState& state);

  std::int64_t bytes() const override;
  std::vector<FrontPoint> front() const override;

 private:
  void add_member(ConstGenome genome, const Score& score);
  Parent select(IslandState& state) const;

  std::shared_ptr<const Evaluator> evaluator_;
  /// Those of the population by rank, and then those of the offspring.
  std::vector<ParetoMember> members_;
  ParetoArchive archive_;
  std::vector<Word> buffers_;
  std::vector<std::int64_t> loads_;
};

}  // namespace stowage::genetic
