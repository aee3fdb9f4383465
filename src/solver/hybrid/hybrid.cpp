#include "stowage/solver/hybrid/hybrid.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "stowage/solver/hybrid/display.hpp"
#include "stowage/solver/hybrid/epoch.hpp"
#include "stowage/solver/hybrid/probe.hpp"

namespace stowage::hybrid {
namespace {

using genetic::Habitat;
using genetic::Observer;

constexpr std::int64_t work_per_slice = 200'000;

class Hybrid final : public genetic::Specialist {
 public:
  Hybrid(std::shared_ptr<const genetic::Encoding> encoding, const Settings& settings)
      : encoding_(std::move(encoding)),
        population_(settings.population),
        // `auto` runs the expanding core itself, and batches forbid most of what that finds.
        may_probe_(settings.method == Method::hybrid && !settings.batches &&
                   exact::is_knapsack(encoding_->instance())),
        child_work_(work_per_child(encoding_->instance())),
        survey_(std::in_place, encoding_->instance()) {}

  std::unique_ptr<Specialist> clone() const override { return std::make_unique<Hybrid>(*this); }
  std::int64_t bytes() const override;
  std::int64_t bound() const override { return bound_; }

  void receive(genetic::ConstGenome genome, genetic::Serial /*serial*/) override {
    arrivals_.emplace_back(genome.begin(), genome.end());
  }

  bool work(Habitat& habitat, Observer* observer) override {
    if (!guide_) return survey(habitat);
    if (made_ == 0 && may_probe_ && epoch_ && epoch_->is_spent()) return probe(habitat);
    if (made_ == 0) begin_generation(habitat, observer);
    for (std::int64_t done = 0; done < work_per_slice; done += child_work_) {
      if (!arrivals_.empty()) {
        welcome(habitat);
      } else if (founding_) {
        found(habitat);
      } else {
        breed(habitat, observer);
      }
      if (++made_ >= epoch_->pool().capacity() && arrivals_.empty()) return end_generation(habitat);
    }
    return false;
  }

 private:
  bool survey(Habitat& habitat) {
    guide_ = survey_->step(habitat);
    bound_ = survey_->bound();
    if (guide_) {
      survey_.reset();
      // A warm start goes first, so that it stays the record if the base is only as good.
      if (!arrivals_.empty()) habitat.evaluate(arrivals_.front());
      habitat.evaluate(guide_->base);
    }
    return false;
  }

  bool probe(Habitat& habitat) {
    if (!probe_) probe_.emplace(habitat);
    may_probe_ = probe_->step(habitat);
    bound_ = std::min(bound_, probe_->bound());
    if (!may_probe_) probe_.reset();
    return false;
  }

  void begin_generation(Habitat& habitat, Observer* observer) {
    if (observer != nullptr && epoch_) observer->began(habitat.island, habitat.population, 0);
    founding_ = !epoch_ || epoch_->is_spent();
    if (founding_) {
      epoch_.emplace(*habitat.evaluator, *guide_, epochs_++, population_, habitat.record.value,
                     habitat.random);
    }
    epoch_->begin_generation();
  }

  void welcome(Habitat& habitat) {
    habitat.evaluate(arrivals_.back());
    count(epoch_->adopt(*encoding_, arrivals_.back(), false, habitat.next_serial++, habitat.random),
          habitat);
    arrivals_.pop_back();
  }

  void found(Habitat& habitat) {
    count(epoch_->adopt(*encoding_, guide_->base, made_ > 0, habitat.next_serial++, habitat.random),
          habitat);
  }

  void breed(Habitat& habitat, Observer* observer) {
    const genetic::Serial serial = habitat.next_serial++;
    const Offspring& child = epoch_->breed(serial, habitat.random);
    count(child, habitat);
    if (observer != nullptr && (child.admitted || observer->wants_examples())) {
      tell(*epoch_, child, serial, habitat, *observer);
    }
  }

  void count(const Offspring& child, Habitat& habitat) const {
    if (child.fitness > habitat.record.value && child.fitness >= 0) {
      keep_record(*epoch_, child, habitat);
    } else {
      ++habitat.evaluations;
    }
  }

  bool end_generation(Habitat& habitat) {
    if (founding_) replace_population(habitat);
    publish(*epoch_, habitat);
    made_ = 0;
    return true;
  }

  /// The record lives on through a restart, but does not breed: it would soon take over.
  void replace_population(Habitat& habitat) {
    genetic::Population& population = habitat.population;
    const genetic::Record& record = habitat.record;
    const bool is_known = population.size() > 0 && population.score(0).value == record.value;
    const genetic::Serial serial = is_known ? population.serial(0) : habitat.next_serial++;
    population.clear();
    if (record.value < 0 || record.value <= epoch_->best_fitness()) return;
    epoch_->shrink();
    population.add(record.genome, habitat.evaluator->score(record.genome), serial);
  }

  std::shared_ptr<const genetic::Encoding> encoding_;
  int population_;
  bool may_probe_;
  std::int64_t child_work_;
  std::int64_t bound_ = unlimited;
  std::optional<Survey> survey_;
  std::shared_ptr<const Guide> guide_;
  std::optional<Probe> probe_;
  std::optional<Epoch> epoch_;
  int epochs_ = 0;
  bool founding_ = true;
  int made_ = 0;  ///< Genomes made in this generation.
  std::vector<std::vector<genetic::Word>> arrivals_;
};

std::int64_t Hybrid::bytes() const {
  constexpr std::int64_t per_option = 100;
  constexpr std::int64_t per_core_amount = 24;
  const Instance& instance = encoding_->instance();
  const std::int64_t homes = exact::can_separate(instance) ? instance.warehouses : 1;
  const std::int64_t core_genes = std::min(encoding_->genes(), largest_core);
  const std::int64_t pool =
      genetic::Population::bytes_for(population_, genetic::words_for(core_genes));
  return (survey_ ? per_option * instance.units * (homes + 1) : 0) +
         (probe_ ? Probe::bytes + per_option * instance.units : 0) + 2 * pool +
         per_core_amount * core_genes * (instance.dimensions + 4);
}

}  // namespace

std::unique_ptr<genetic::Specialist> make_specialist(
    const std::shared_ptr<const genetic::Encoding>& encoding, const Settings& settings) {
  if (settings.method == Method::paper || settings.method == Method::classic) return nullptr;
  return std::make_unique<Hybrid>(encoding, settings);
}

std::int64_t work_per_child(const Instance& instance) {
  if (breeds_quickly(instance)) return 300 + 10 * instance.dimensions;
  const std::int64_t units = instance.units;
  return std::min(Refill::work, 2000 + 20 * units * units * (instance.dimensions + 1));
}

}  // namespace stowage::hybrid
