#include "stowage/solver/hybrid/epoch.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "stowage/solver/hybrid/tune.hpp"

namespace stowage::hybrid {
namespace {

int core_size(const Instance& instance, int number) {
  if (!breeds_quickly(instance)) return std::clamp(150 * instance.warehouses, 400, largest_core);
  constexpr std::array sizes{64, 96, 80, 128, 56, 96, 72, 256};
  return sizes[number % sizes.size()];
}

}  // namespace

bool breeds_quickly(const Instance& instance) {
  return instance.warehouses == 1 && instance.groups.empty();
}

Epoch::Epoch(const genetic::Evaluator& whole, const Guide& guide, int number, int population,
             std::int64_t record, Random& random)
    : core_(std::make_shared<Core>(whole, guide, core_size(whole.encoding().instance(), number),
                                   record, random)),
      operators_(operators_for(*core_)),
      best_fitness_(std::numeric_limits<std::int64_t>::min()) {
  const bool quick = !std::holds_alternative<Refill>(operators_);
  const int words = core_->encoding().genome_words();
  const int affordable =
      std::max<int>(TUNE(minpop, 4), TUNE(popwork, 2000) / (core_->genes() + 50));
  pool_ = Pool(quick ? population : std::min(population, affordable), words);
  radius_ = quick ? std::min<int>(TUNE(radius, 6), core_->genes() / 8) : TUNE(rradius, 0);
  patience_ = quick ? TUNE(patience, 500) : TUNE(rpatience, 30) + core_->genes() / 4;
  child_.traded.resize(core_->encoding().plane_words());
  child_.crossed.resize(words);
  child_.mutated.resize(words);
  child_.repaired.resize(words);
}

Epoch::Operators Epoch::operators_for(const Core& core) {
  const Instance& instance = core.instance();
  const auto lowest = [](const auto& amounts) {
    return *std::min_element(amounts.begin(), amounts.end());
  };
  // Dropping genes always ends in a genome that fits, unless the rules alone overload it.
  const bool can_drop = std::count(instance.least.begin(), instance.least.end(), 1) == 0 &&
                        lowest(instance.capacities) >= 0;
  if (!breeds_quickly(instance) || !can_drop) return Refill(core);
  if (DropAdd<std::int32_t>::can_hold(instance)) return DropAdd<std::int32_t>(core);
  return DropAdd<std::int64_t>(core);
}

const Offspring& Epoch::adopt(const genetic::Encoding& whole, genetic::ConstGenome genome,
                              bool scatter, genetic::Serial serial, Random& random) {
  core_->project(whole, genome, child_.repaired);
  if (scatter && core_->genes() > 0) {
    const bool quick = !std::holds_alternative<Refill>(operators_);
    for (int left = quick ? core_->genes() * TUNE(scatter, 0.25) + 1 : 2; left > 0; --left) {
      std::visit([&](auto& operators) { operators.mutate(child_.repaired, random); }, operators_);
    }
  }
  repair_and_admit(serial, random);
  return child_;
}

void Epoch::begin_generation() {
  if (pool_changed_) parents_ = pool_;
  pool_changed_ = false;
  ++generations_;
}

const Offspring& Epoch::breed(genetic::Serial serial, Random& random) {
  child_.mother = parents_.select(random);
  child_.father = parents_.select(random);
  const genetic::ConstGenome mother = parents_.genome(child_.mother[0]);
  const genetic::ConstGenome father = parents_.genome(child_.father[0]);
  std::visit(
      [&](auto& operators) {
        operators.choose_trade(mother, father, child_.traded, random);
        for (std::size_t word = 0; word < mother.size();) {
          for (const genetic::Word traded : child_.traded) {
            child_.crossed[word] = (mother[word] & ~traded) | (father[word] & traded);
            child_.mutated[word] = child_.crossed[word];
            ++word;
          }
        }
        if (core_->genes() > 0) operators.mutate(child_.mutated, random);
      },
      operators_);
  for (std::size_t word = 0; word < mother.size(); ++word) {
    child_.repaired[word] = child_.mutated[word];
  }
  repair_and_admit(serial, random);
  return child_;
}

void Epoch::repair_and_admit(genetic::Serial serial, Random& random) {
  child_.fitness = std::visit(
      [&](auto& operators) {
        if constexpr (std::is_same_v<decltype(operators), Refill&>) {
          return operators.repair(child_.repaired, random);
        } else {
          return operators.repair(child_.repaired, (TUNE(swap, 1) == 1 ? std::max<std::int64_t>(best_fitness_, 0) : pool_.weakest_fitness()) - core_->fixed_value());
        }
      },
      operators_);
  if (child_.fitness >= 0) child_.fitness += core_->fixed_value();
  child_.admitted = pool_.admit(child_.repaired, child_.fitness, serial, radius_);
  pool_changed_ = pool_changed_ || child_.admitted;
  if (child_.fitness > best_fitness_) {
    best_fitness_ = child_.fitness;
    last_gain_ = generations_;
  }
}

bool Epoch::is_spent() const { return generations_ - last_gain_ > patience_; }

}  // namespace stowage::hybrid
