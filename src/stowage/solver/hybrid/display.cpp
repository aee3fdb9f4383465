#include "stowage/solver/hybrid/display.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace stowage::hybrid {
namespace {

using genetic::IslandState;
using genetic::Word;

std::vector<Word> whole_genome(const Epoch& epoch, genetic::ConstGenome genome,
                               const IslandState& state) {
  std::vector<Word> whole(state.encoding().genome_words());
  epoch.core().embed(state.encoding(), genome, whole);
  return whole;
}

genetic::Score score_of(genetic::ConstGenome whole, std::int64_t fitness,
                        const IslandState& state) {
  if (fitness < 0) return state.evaluator->score(whole);
  return {fitness, std::max<std::int64_t>(fitness, 1), 0};
}

int rank_of(const genetic::Population& population, genetic::Serial serial) {
  int rank = 0;
  while (population.serial(rank) != serial) ++rank;
  return rank;
}

}  // namespace

void keep_record(const Epoch& epoch, const Offspring& child, IslandState& state) {
  state.evaluate(whole_genome(epoch, child.repaired, state));
}

void publish(const Epoch& epoch, IslandState& state) {
  const Pool& known = epoch.parents();
  const Pool& pool = epoch.pool();
  genetic::Population& population = state.population;
  std::vector<std::pair<genetic::Serial, int>> successors;
  for (int member = 0; member < known.size(); ++member) {
    if (known.serial(member) == pool.serial(member)) continue;
    successors.emplace_back(known.serial(member), member);
  }
  if (successors.empty() && known.size() == pool.size()) return;
  std::sort(successors.begin(), successors.end());

  std::vector<Word> whole(state.encoding().genome_words());
  const auto embed = [&](int member) {
    epoch.core().embed(state.encoding(), pool.genome(member), whole);
    return score_of(whole, pool.fitness(member), state);
  };
  for (int rank = 0; rank < population.size(); ++rank) {
    const genetic::Serial serial = population.serial(rank);
    const auto found = std::lower_bound(successors.begin(), successors.end(), std::pair(serial, 0));
    if (found == successors.end() || found->first != serial) continue;
    population.replace(rank, whole, embed(found->second), pool.serial(found->second));
  }
  for (int member = known.size(); member < pool.size(); ++member) {
    population.add(whole, embed(member), pool.serial(member));
  }
  population.sort();
}

void tell(const Epoch& epoch, const Offspring& child, genetic::Serial serial,
          const IslandState& state, genetic::Observer& observer) {
  const genetic::Population& population = state.population;
  const auto ranks_of = [&](const Pool::Tournament& members) {
    return std::array{rank_of(population, epoch.parents().serial(members[0])),
                      rank_of(population, epoch.parents().serial(members[1]))};
  };
  const auto winner = [&](const std::array<int, 2>& ranks) {
    return genetic::Parent{population.genome(ranks[0]), population.score(ranks[0]),
                           population.serial(ranks[0]), ranks[0], ranks};
  };
  const std::array mothers = ranks_of(child.mother);
  const std::array fathers = ranks_of(child.father);
  std::vector<Word> traded(state.encoding().plane_words());
  epoch.core().embed_plane(child.traded, traded);
  const std::vector<Word> crossed = whole_genome(epoch, child.crossed, state);
  const std::vector<Word> mutated = whole_genome(epoch, child.mutated, state);
  const std::vector<Word> settled = whole_genome(epoch, child.repaired, state);
  const genetic::Fate fate = mutated == settled ? genetic::Fate::kept : genetic::Fate::repaired;
  const genetic::Child told{.crossed = crossed,
                            .mutated = mutated,
                            .settled = settled,
                            .score = score_of(settled, child.fitness, state),
                            .serial = serial,
                            .fate = child.admitted ? fate : genetic::Fate::rejected};
  observer.mated({winner(mothers), winner(fathers), traded, {&told, 1}});
}

}  // namespace stowage::hybrid
