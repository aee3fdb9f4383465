#pragma once

#include <memory>
#include <vector>

#include "stowage/genetic/habitat.hpp"
#include "stowage/genetic/plan.hpp"
#include "stowage/genetic/specialist.hpp"

namespace stowage::genetic {

/// Genomes for a population to start from: a warm start, or those that lived before a change.
struct Heritage {
  std::shared_ptr<const Encoding> encoding{};
  Population genomes{};
};

/// Restates a genome in another encoding of the same units, where it follows all rules but
/// capacity.
void translate(const Encoding& from, ConstGenome original, const Encoding& to, Genome genome,
               Random& random);

/// Fills an empty population, slice by slice: with its heritage, then with random genomes that fit.
class Founding {
 public:
  /// `heritage` may be null.
  Founding(const Plan& plan, std::shared_ptr<const Heritage> heritage);

  const std::shared_ptr<const Heritage>& heritage() const { return heritage_; }

  /// One slice. True once the population is complete and sorted.
  bool work(const Plan& plan, Habitat& habitat);
  /// One slice of handing the heritage to a specialist instead. True once it has all.
  bool hand_over(const Plan& plan, Habitat& habitat, Specialist& specialist);

 private:
  bool has_heir(const Plan& plan) const;
  Serial take_heir(Habitat& habitat);
  void inherit(const Plan& plan, Habitat& habitat);
  void try_random_genome(const Plan& plan, Habitat& habitat);

  std::shared_ptr<const Heritage> heritage_;
  int heirs_ = 0;
  std::vector<Word> genome_;
  double first_density_;
  double density_;  ///< The chance with which the next attempt takes each gene.
  int attempts_ = 0;
  int most_attempts_;
};

}  // namespace stowage::genetic
