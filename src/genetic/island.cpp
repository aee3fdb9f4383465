#include "stowage/genetic/island.hpp"

#include <algorithm>
#include <utility>

namespace stowage::genetic {

Island::Island(std::shared_ptr<const Plan> plan, Habitat habitat,
               std::shared_ptr<const Heritage> heritage, std::unique_ptr<Specialist> specialist)
    : plan_(std::move(plan)),
      habitat_(std::move(habitat)),
      founding_(std::in_place, *plan_, std::move(heritage)),
      brood_(*plan_),
      specialist_(std::move(specialist)) {
  habitat_.evaluator = plan_->evaluator;
  habitat_.population = Population(plan_->settings.population, plan_->encoding->genome_words());
}

Island::Island(std::shared_ptr<const Plan> plan, Habitat habitat)
    : plan_(std::move(plan)), habitat_(std::move(habitat)), brood_(*plan_) {
  habitat_.evaluator = plan_->evaluator;
}

bool Island::work(Observer* observer) {
  if (founding_) return found(observer);
  const bool complete = specialist_.pointer ? specialist_.pointer->work(habitat_, observer)
                                            : breed(*plan_, habitat_, brood_, observer);
  if (complete) ++habitat_.generation;
  return complete;
}

/// After a change the population is founded again, but no generation passes.
bool Island::found(Observer* observer) {
  Specialist* specialist = specialist_.pointer.get();
  const bool complete = specialist == nullptr
                            ? founding_->work(*plan_, habitat_)
                            : founding_->hand_over(*plan_, habitat_, *specialist) &&
                                  specialist->work(habitat_, observer);
  if (!complete) return false;
  founding_.reset();
  habitat_.generation = std::max<std::int64_t>(habitat_.generation, 0);
  habitat_.record.generation = habitat_.generation;
  return true;
}

void Island::receive(const Population& migrants) {
  Population& population = habitat_.population;
  for (int rank = 0; rank < migrants.size(); ++rank) {
    if (specialist_.pointer) {
      specialist_.pointer->receive(migrants.genome(rank), migrants.serial(rank));
    } else {
      population.replace(population.size() - 1 - rank, migrants.genome(rank), migrants.score(rank),
                         migrants.serial(rank));
    }
  }
  if (!specialist_.pointer) population.sort();
}

std::shared_ptr<const Heritage> Island::bequeath() {
  if (founding_) return founding_->heritage();
  return std::make_shared<Heritage>(Heritage{plan_->encoding, std::move(habitat_.population)});
}

std::int64_t Island::bytes() const {
  const std::int64_t population =
      Population::bytes_for(plan_->settings.population, plan_->encoding->genome_words());
  return population + (specialist_.pointer ? specialist_.pointer->bytes() : population);
}

}  // namespace stowage::genetic
