#pragma once

#include <memory>
#include <span>
#include <vector>

#include "stowage/genetic/evaluator.hpp"

namespace stowage::genetic {

/// The textbook repair: it takes out the lots with the least value for their size until the genome
/// fits, and adds nothing. Lots that the rules require are moved or exchanged instead.
class Repair {
 public:
  struct Outcome {
    Score score{};  ///< Of the genome as it is left. It may still not fit.
    bool was_overloaded = false;
  };

  explicit Repair(std::shared_ptr<const Evaluator> evaluator);

  Outcome mend(Genome genome, Random& random) const;

 private:
  class Loading;

  std::span<const int> genes_of(std::size_t tier) const;
  std::size_t next_tier(ConstGenome taken, std::size_t start) const;
  void shed(Loading& loading) const;
  void rearrange(Loading& loading, Random& random) const;
  void exchange(Loading& loading, int gene, Random& random) const;

  std::shared_ptr<const Evaluator> evaluator_;
  std::vector<double>
      surrogate_weights_;    ///< By gene: its sizes as shares of all capacity, added up.
  std::vector<int> spare_;   ///< The genes that may be left out, least rewarding first.
  std::vector<int> needed_;  ///< The others: `must` lots and members of exactly-one groups.
  /// `spare_` falls into tiers of equal length. For each, a plane of all genes in the tiers before
  /// it, by which the tiers that a genome lacks are skipped.
  std::vector<Word> tiers_;
  std::size_t tier_length_ = 1;
};

}  // namespace stowage::genetic
