#pragma once

#include "stowage/genetic/genome.hpp"
#include "stowage/model/random.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::genetic {

/// Fills the plane `traded` with a bit for each gene that two parents are to trade. There must be
/// at least two `genes`. Bits beyond the last gene mean nothing.
void choose_crossover_mask(int genes, const Settings& settings, Genome traded, Random& random);

/// Makes the two children that have the `traded` genes of one parent and the rest of the other.
void recombine(ConstGenome mother, ConstGenome father, ConstGenome traded, Genome first,
               Genome second);

}  // namespace stowage::genetic
