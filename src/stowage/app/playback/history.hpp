#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace stowage::app {

/// One generation in figures. Values are in the user's measure, and NaN where nothing fits.
struct Sample {
  std::int64_t generation = 0;
  std::int64_t evaluations = 0;  ///< So far.
  std::int64_t redone = 0;       ///< Generations that the similarity guard has had redone so far.
  double seconds = 0;            ///< Of work so far.
  double record = 0;             ///< The best value that fits, of all generations so far.
  double best = 0;               ///< The best value that fits, of this generation.
  double mean = 0;               ///< Of fitness.
  double worst = 0;              ///< Of fitness.
  double diversity = 0;          ///< From 0, where all genomes are equal, to 1.
  double similarity = 0;         ///< To the generation before, from 0 to 1.
};

/// The curves of a run in bounded memory. A long run keeps every second generation, then every
/// fourth and so on, and always the newest.
class History {
 public:
  /// In rising order of generation.
  const std::vector<Sample>& samples() const { return samples_; }
  /// For each island its best value that fits, by sample. Empty for a run without islands.
  const std::vector<std::vector<double>>& island_curves() const { return island_curves_; }

  /// Whether a sample of this generation would outlast the next one.
  bool keeps(std::int64_t generation) const { return generation % stride_ == 0; }
  /// Does nothing unless the sample is newer than all others.
  void add(const Sample& sample, std::span<const double> island_bests);
  void forget_after(std::int64_t generation);

 private:
  template <typename Doomed>
  void erase_if(Doomed doomed);

  std::vector<Sample> samples_;
  std::vector<std::vector<double>> island_curves_;
  std::int64_t stride_ = 1;
};

}  // namespace stowage::app
