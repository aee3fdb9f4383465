#include "stowage/app/playback/portrait.hpp"

#include <algorithm>

namespace stowage::app {
namespace {

constexpr int most_members = 400;

}  // namespace

Portrait portray(const genetic::Run& run, const Ancestry& ancestry) {
  Portrait portrait{run.plan()};
  for (const genetic::Island& island : run.islands()) {
    const genetic::Population& population = island.habitat().population;
    const int count = std::min(population.size(), most_members / run.settings().islands);
    for (int index = 0; index < count; ++index) {
      const int rank = index * population.size() / count;
      const genetic::ConstGenome genome = population.genome(rank);
      portrait.members.push_back({island.habitat().island, rank, population.serial(rank),
                                  Genes(genome.begin(), genome.end()), population.score(rank),
                                  ancestry.line_of(population.serial(rank))});
    }
  }
  return portrait;
}

}  // namespace stowage::app
