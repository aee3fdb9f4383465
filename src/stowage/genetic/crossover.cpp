#include "stowage/genetic/crossover.hpp"

#include <algorithm>
#include <array>

namespace stowage::genetic {
namespace {

/// What every crossover operator is given. It fills `traded`.
struct Cut {
  int genes;
  const Settings& settings;
  Genome traded;
  Random& random;
};

/// Turns a bit at each cut into the stretches between every first and second cut.
void fill_between_cuts(Genome plane) {
  Word carry = 0;
  for (Word& word : plane) {
    for (unsigned shift = 1; shift < word_bits; shift *= 2) word ^= word << shift;
    word ^= carry;
    carry = Word{0} - (word >> (word_bits - 1U));
  }
}

void one_point(const Cut& cut) {
  const int point = 1 + cut.random.below(cut.genes - 1);
  const auto split = cut.traded.begin() + word_of(point);
  std::fill(cut.traded.begin(), split, 0);
  std::fill(split, cut.traded.end(), ~Word{0});
  *split = ~(mask_of(point) - 1);
}

/// The cuts are distinct and never at an end. They are drawn by Floyd's method, without retries.
void multi_point(const Cut& cut) {
  std::fill(cut.traded.begin(), cut.traded.end(), 0);
  for (int last = std::max(1, cut.genes - cut.settings.crossover_points); last < cut.genes;
       ++last) {
    const int point = 1 + cut.random.below(last);
    flip_bit(cut.traded, has_bit(cut.traded, point) ? last : point);
  }
  fill_between_cuts(cut.traded);
}

void uniform(const Cut& cut) {
  // A local copy stays in registers; the original might be overwritten by any word that is stored.
  Random random = cut.random;
  for (Word& word : cut.traded) word = random.bits();
  cut.random = random;
}

/// In the order of `Crossover`.
constexpr std::array crossover_operators{one_point, multi_point, uniform};

}  // namespace

void choose_crossover_mask(int genes, const Settings& settings, Genome traded, Random& random) {
  crossover_operators[static_cast<std::size_t>(settings.crossover)](
      {genes, settings, traded, random});
}

void recombine(ConstGenome mother, ConstGenome father, ConstGenome traded, Genome first,
               Genome second) {
  for (std::size_t plane = 0; plane < mother.size(); plane += traded.size()) {
    for (std::size_t word = 0; word < traded.size(); ++word) {
      const Word from_mother = mother[plane + word];
      const Word from_father = father[plane + word];
      const Word difference = (from_mother ^ from_father) & traded[word];
      first[plane + word] = from_mother ^ difference;
      second[plane + word] = from_father ^ difference;
    }
  }
}

}  // namespace stowage::genetic
