// The genetic algorithm itself. The steps are numbered as in section 5 of the paper. Step 1, the
// first population, is in initialisation.cpp, and step 8, the end of the run, in stopping.cpp.
#include "stowage/genetic/generation_loop.hpp"

namespace stowage::genetic {

bool GenerationLoop::step() {
  if (survivors_.keep_next_parent()) return true;  // Elitism.
  if (!survivors_.wants_children()) return false;
  breed_pair();
  if (!mutates_children_) mutate_population();
  return true;
}

void GenerationLoop::breed_pair() {
  // Step 3: select two parents by their fitness.
  Mating mating = survivors_.select_pair();

  // Step 4: cross them, at the crossover rate.
  const bool must_copy = has_given_up();
  if (!must_copy && variation_.draws_crossover()) {
    if (!variation_.cross(mating)) return;
  } else if (must_copy || !skips_uncrossed_) {
    variation_.copy(mating);
  } else {
    if (observer_ != nullptr) observer_->skipped(mating.mother, mating.father);
    return;
  }

  int born = 0;
  for (; born < 2 && survivors_.wants_children(); ++born) {
    // Step 5, as textbooks have it: mutate the child, at the mutation rate.
    if (mutates_children_ && variation_.draws_mutation()) variation_.mutate(born);
    // Steps 2 and 7: find its fitness, and deal with any overload.
    survivors_.count(variation_.evaluate(born, born == 0 ? mating.mother : mating.father));
  }

  // Step 6: the children join the next generation.
  survivors_.admit(mating, variation_.children(born), observer_);
}

/// Step 5, as the paper has it: any current genome, however weak, may add a mutated copy. There is
/// one chance for each parent that was selected.
void GenerationLoop::mutate_population() {
  for (int chance = 0; chance < 2 && survivors_.wants_children(); ++chance) {
    if (!variation_.draws_mutation()) continue;
    const Parent original = survivors_.select_anyone();
    survivors_.count(variation_.mutant_of(original));
    Mating mating{.mother = original, .father = original, .mutant = true};
    survivors_.admit(mating, variation_.children(1), observer_);
  }
}

}  // namespace stowage::genetic
