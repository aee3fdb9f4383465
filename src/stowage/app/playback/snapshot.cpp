#include "stowage/app/playback/snapshot.hpp"

#include <algorithm>

namespace stowage::app {
namespace {

constexpr int most_members = 400;

}  // namespace

Snapshot take_snapshot(const genetic::Run& run, const Ancestry& ancestry) {
  Snapshot snapshot{run.plan()};
  for (const genetic::Island& island : run.islands()) {
    const genetic::Population& population = island.state().population;
    const int count = std::min(population.size(), most_members / run.settings().islands);
    for (int index = 0; index < count; ++index) {
      const int rank = index * population.size() / count;
      const genetic::ConstGenome genome = population.genome(rank);
      snapshot.members.push_back({island.state().island, rank, population.serial(rank),
                                  Genes(genome.begin(), genome.end()), population.score(rank),
                                  ancestry.line_of(population.serial(rank))});
    }
  }
  return snapshot;
}

}  // namespace stowage::app
