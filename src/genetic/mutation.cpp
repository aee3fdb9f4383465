#include "stowage/genetic/mutation.hpp"

#include <algorithm>
#include <array>

namespace stowage::genetic {
namespace {

/// What every mutation operator is given. It changes `genome` and says where.
struct Target {
  const Encoding& encoding;
  const Settings& settings;
  Genome genome;
  Random& random;
};

void exchange(const Target& target, int left, int right) {
  const int left_place = target.encoding.place(target.genome, left);
  const int right_place = target.encoding.place(target.genome, right);
  if (left_place == right_place) return;
  target.encoding.put(target.genome, left, right_place);
  target.encoding.put(target.genome, right, left_place);
}

/// At least two genes, if there are two.
MutationSite random_segment(const Target& target) {
  const int genes = target.encoding.genes();
  if (genes < 2) return {};
  const int one = target.random.below(genes);
  const int other = (one + 1 + target.random.below(genes - 1)) % genes;
  return {std::min(one, other), std::max(one, other) + 1};
}

MutationSite flip_one(const Target& target) {
  const int gene = target.random.below(target.encoding.genes());
  target.encoding.flip(target.genome, gene, target.random);
  return {.flipped = gene};
}

MutationSite flip_each(const Target& target) {
  const double rate = target.settings.gene_rate;
  const double chance = rate > 0 ? rate : 1.0 / std::max(2, target.encoding.genes());
  flip_at_random(target.encoding, chance, target.genome, target.random);
  return {};
}

MutationSite swap_two(const Target& target) {
  const MutationSite site = random_segment(target);
  if (site.last > 0) exchange(target, site.first, site.last - 1);
  return site;
}

MutationSite scramble(const Target& target) {
  const MutationSite site = random_segment(target);
  for (int left = site.last - site.first; left > 1; --left) {
    exchange(target, site.first + left - 1, site.first + target.random.below(left));
  }
  return site;
}

MutationSite inversion(const Target& target) {
  const MutationSite site = random_segment(target);
  for (int left = site.first, right = site.last - 1; left < right; ++left, --right)
    exchange(target, left, right);
  return site;
}

MutationSite reverse_and_flip(const Target& target) {
  MutationSite site = inversion(target);
  site.flipped = flip_one(target).flipped;
  return site;
}

/// In the order of `Mutation`.
constexpr std::array operators{reverse_and_flip, flip_one, flip_each,
                               swap_two,         scramble, inversion};

}  // namespace

MutationSite apply_mutation(const Encoding& encoding, const Settings& settings, Genome genome,
                            Random& random) {
  return operators[static_cast<std::size_t>(settings.mutation)](
      {encoding, settings, genome, random});
}

// The gap between two flips is geometric. It is found digit by digit from the chances of missing 1,
// 2, 4... genes in a row, because a logarithm may differ in its last bit from platform to platform.
void flip_at_random(const Encoding& encoding, double chance, Genome genome, Random& random) {
  const int genes = encoding.genes();
  std::array<double, 32> misses;
  misses[0] = 1 - chance;
  int digits = 1;
  for (; (genes >> digits) > 0 && misses[digits - 1] > 0x1p-53; ++digits) {
    misses[digits] = misses[digits - 1] * misses[digits - 1];
  }
  for (int gene = 0; gene < genes; ++gene) {
    const double drawn = random.fraction();
    double missed = 1;
    for (int digit = digits - 1; digit >= 0; --digit) {
      const double further = missed * misses[digit];
      const int skips = further > drawn ? 1 : 0;
      missed = std::array{missed, further}[skips];  // Indexed, as a branch would be a coin toss.
      gene += skips << digit;
    }
    if (gene < genes) encoding.flip(genome, gene, random);
  }
}

}  // namespace stowage::genetic
