#include "stowage/solver/hybrid/probe.hpp"

#include <vector>

namespace stowage::hybrid {
namespace {

constexpr std::int64_t most_work = 400'000'000;

}  // namespace

Probe::Probe(const genetic::Habitat& habitat)
    : incumbent_(habitat.encoding().instance()), search_(habitat.encoding().instance(), bytes) {
  if (habitat.record.value >= 0) incumbent_.offer(habitat.encoding().decode(habitat.record.genome));
}

bool Probe::step(genetic::Habitat& habitat) {
  if (search_.step(incumbent_) == Stop::running && search_.work() < most_work) return true;
  std::vector<genetic::Word> genome(habitat.encoding().genome_words());
  habitat.encoding().encode(incumbent_.placement(), genome);
  habitat.evaluate(genome);
  return false;
}

}  // namespace stowage::hybrid
