#pragma once

#include "stowage/genetic/habitat.hpp"
#include "stowage/genetic/observer.hpp"
#include "stowage/solver/hybrid/epoch.hpp"

/// An epoch breeds core genomes. These functions show them to the run as whole ones.
namespace stowage::hybrid {

/// Makes `child` the habitat's record.
void keep_record(const Epoch& epoch, const Offspring& child, genetic::Habitat& habitat);

/// Copies the pool's newcomers of this generation into the habitat's population, in
/// place of those that they ousted.
void publish(const Epoch& epoch, genetic::Habitat& habitat);

/// Tells `observer` how `child` was made. The habitat must still hold its parents.
void tell(const Epoch& epoch, const Offspring& child, genetic::Serial serial,
          const genetic::Habitat& habitat, genetic::Observer& observer);

}  // namespace stowage::hybrid
