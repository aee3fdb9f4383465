#include "stowage/genetic/mutation.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <numbers>

namespace stowage::genetic {
namespace {

/// The natural logarithm to nine digits. The library's may differ in its last bit from platform to
/// platform, and a run with it.
double logarithm(double number) {
  constexpr std::int64_t bits_of_root_half = 0x3FE6A09E667F3BCD;
  constexpr int fraction_bits = 52;
  std::int64_t bits = 0;
  std::memcpy(&bits, &number, sizeof bits);
  const std::int64_t exponent = (bits - bits_of_root_half) >> fraction_bits;
  bits -= exponent * (std::int64_t{1} << fraction_bits);
  double near_one = 0;
  std::memcpy(&near_one, &bits, sizeof bits);
  const double ratio = (near_one - 1) / (near_one + 1);
  const double square = ratio * ratio;
  const double series =
      (2 + square * (2.0 / 3)) +
      square * square * (2.0 / 5 + square * (2.0 / 7) + square * square * (2.0 / 9));
  return static_cast<double>(exponent) * std::numbers::ln2 + ratio * series;
}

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
constexpr std::array mutation_operators{reverse_and_flip, flip_one, flip_each,
                                        swap_two,         scramble, inversion};

}  // namespace

MutationSite apply_mutation(const Encoding& encoding, const Settings& settings, Genome genome,
                            Random& random) {
  return mutation_operators[static_cast<std::size_t>(settings.mutation)](
      {encoding, settings, genome, random});
}

void flip_at_random(const Encoding& encoding, double chance, Genome genome, Random& random) {
  if (1 - chance == 1) return;
  // The gap between two flips is geometric, and is drawn by inverting its distribution.
  const double scale = chance < 1 ? 1 / logarithm(1 - chance) : 0;
  for (int gene = 0;; ++gene) {
    const double gap = logarithm(1 - random.fraction()) * scale;
    if (gap >= encoding.genes() - gene) return;
    gene += static_cast<int>(gap);
    encoding.flip(genome, gene, random);
  }
}

}  // namespace stowage::genetic
