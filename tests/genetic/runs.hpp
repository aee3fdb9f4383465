#pragma once

#include <memory>

#include "stowage/genetic/run.hpp"
#include "stowage/model/generator.hpp"
#include "support/problems.hpp"

namespace stowage::testing {

inline std::shared_ptr<const Instance> shared_instance(const Problem& problem) {
  return std::make_shared<const Instance>(make_instance(problem));
}

/// The settings of `method`, with `choices` laid over them.
inline Settings preset(const char* method, Choices choices = {}) {
  choices["method"] = method;
  return resolve(choices);
}

inline genetic::Run finished(genetic::Run run, genetic::Observer* observer = nullptr) {
  while (run.step(observer)) {
  }
  return run;
}

/// A number that depends on every gene of every genome, in order.
inline std::uint64_t fingerprint(const genetic::Run& run) {
  std::uint64_t print = run.evaluations();
  for (const genetic::Island& island : run.islands()) {
    const genetic::Population& population = island.state().population;
    for (int rank = 0; rank < population.size(); ++rank) {
      for (const genetic::Word word : population.genome(rank)) print = Random::mix(print, word + 1);
    }
  }
  return print;
}

/// An observer whose calls do nothing, for tests to override.
class Bystander : public genetic::Observer {
 public:
  void began(int /*island*/, const genetic::Population& /*parents*/, int /*elites*/) override {}
  void mated(const genetic::Mating& /*mating*/) override {}
  bool wants_examples() const override { return true; }
  void guarded(double /*similarity*/, bool /*redo*/) override {}
};

}  // namespace stowage::testing
