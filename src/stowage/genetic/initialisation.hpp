#pragma once

#include <memory>
#include <vector>

#include "stowage/genetic/generation_strategy.hpp"
#include "stowage/genetic/island_state.hpp"
#include "stowage/genetic/plan.hpp"

namespace stowage::genetic {

/// Genomes for a population to start from: a warm start, or those that lived before a change.
struct SeedPopulation {
  std::shared_ptr<const Encoding> encoding{};
  Population genomes{};
};

/// Restates a genome in another encoding of the same units, where it follows all rules but
/// capacity.
void translate(const Encoding& from, ConstGenome original, const Encoding& to, Genome genome,
               Random& random);

/// Fills an empty population, slice by slice: with its seed population, then with random genomes
/// that fit.
class Initialisation {
 public:
  /// `seed_population` may be null.
  Initialisation(const Plan& plan, std::shared_ptr<const SeedPopulation> seed_population);

  const std::shared_ptr<const SeedPopulation>& seed_population() const { return seed_population_; }

  /// One slice. True once the population is complete and sorted.
  bool work(const Plan& plan, IslandState& state);
  /// One slice of handing the seed population to a strategy instead. True once it has all.
  bool hand_over(const Plan& plan, IslandState& state, GenerationStrategy& strategy);

  // The names of version 1.0.
  const std::shared_ptr<const SeedPopulation>& heritage() const { return seed_population(); }

 private:
  bool has_seed(const Plan& plan) const;
  Serial take_seed(IslandState& state);
  void inherit(const Plan& plan, IslandState& state);
  void try_random_genome(const Plan& plan, IslandState& state);

  std::shared_ptr<const SeedPopulation> seed_population_;
  int seeds_taken_ = 0;
  std::vector<Word> genome_;
  double first_density_;
  double density_;  ///< The chance with which the next attempt takes each gene.
  int attempts_ = 0;
  int most_attempts_;
};

}  // namespace stowage::genetic
