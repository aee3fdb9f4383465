#include "stowage/solver/continuity.hpp"

#include "stowage/exact/greedy.hpp"
#include "stowage/exact/identical_units.hpp"

namespace stowage {

Placement kept_close(const Instance& instance, const Placement& placement,
                     const Placement& earlier) {
  Placement dealt = exact::IdenticalUnits(instance).deal(placement, earlier);
  if (instance.warehouses == 1) return dealt;

  Instance chosen = instance;
  chosen.least = chosen.most = pieces_by_unit(dealt, instance.units);
  exact::Incumbent reseated(chosen);
  exact::Greedy greedy(chosen, earlier);
  while (greedy.step(reseated) == Stop::running) {
  }
  if (!reseated.found()) return dealt;
  dealt = reseated.placement();
  normalise(dealt);
  return dealt;
}

}  // namespace stowage
