#include "stowage/solver/hybrid/beam_search.hpp"

#include <vector>

namespace stowage::hybrid {
namespace {

constexpr std::int64_t most_work = 400'000'000;

}  // namespace

BeamSearch::BeamSearch(const genetic::IslandState& state)
    : incumbent_(state.encoding().instance()), search_(state.encoding().instance(), bytes) {
  if (state.record.value >= 0) incumbent_.offer(state.encoding().decode(state.record.genome));
}

bool BeamSearch::step(genetic::IslandState& state) {
  if (search_.step(incumbent_) == Stop::running && search_.work() < most_work) return true;
  std::vector<genetic::Word> genome(state.encoding().genome_words());
  state.encoding().encode(incumbent_.placement(), genome);
  state.evaluate(genome);
  return false;
}

}  // namespace stowage::hybrid
