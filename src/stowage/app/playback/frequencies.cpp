#include "stowage/app/playback/frequencies.hpp"

#include <algorithm>

#include "stowage/genetic/run.hpp"

namespace stowage::app {
namespace {

constexpr std::size_t most_columns = 400;
constexpr int most_bands = 512;
/// Of a large population only as many genomes are looked at as have this many genes together.
constexpr int genes_to_look_at = 1'000'000;

std::vector<float> shares_in(const genetic::Run& run, int units_in_band) {
  const genetic::Encoding& encoding = *run.plan()->encoding;
  const int allowed = std::max(
      4, genes_to_look_at / (1 + encoding.genes()) / static_cast<int>(run.islands().size()));
  std::vector<int> takers(encoding.genes());
  int genomes = 0;
  for (const genetic::Island& island : run.islands()) {
    const genetic::Population& population = island.state().population;
    const int count = std::min(population.size(), allowed);
    for (int index = 0; index < count; ++index, ++genomes) {
      genetic::for_each_bit(encoding.taken(population.genome(index * population.size() / count)),
                            [&](int gene) { ++takers[gene]; });
    }
  }
  const Instance& instance = encoding.instance();
  std::vector<float> shares((instance.units + units_in_band - 1) / units_in_band);
  for (int gene = 0; gene < encoding.genes(); ++gene) {
    const auto [unit, pieces] = encoding.lots()[gene];
    const int band = unit / units_in_band;
    const int units = std::min(units_in_band, instance.units - band * units_in_band);
    shares[band] += static_cast<float>(pieces) / static_cast<float>(instance.most[unit]) *
                    static_cast<float>(takers[gene]) / static_cast<float>(genomes * units);
  }
  return shares;
}

}  // namespace

void Frequencies::add(const genetic::Run& run) {
  const auto step_of = [this](const Column& column) { return column.generation / stride_; };
  if (!columns_.empty() && run.generation() / stride_ <= step_of(columns_.back())) return;
  units_in_band_ = (run.plan()->encoding->instance().units + most_bands - 1) / most_bands;
  columns_.push_back({run.generation(), shares_in(run, units_in_band_)});
  while (columns_.size() > most_columns) {
    stride_ *= 2;
    const auto same_step = [&](const Column& left, const Column& right) {
      return step_of(left) == step_of(right);
    };
    columns_.erase(std::unique(columns_.begin(), columns_.end(), same_step), columns_.end());
  }
}

void Frequencies::forget_after(std::int64_t generation) {
  while (!columns_.empty() && columns_.back().generation > generation) columns_.pop_back();
  stride_ = 1;
}

}  // namespace stowage::app
