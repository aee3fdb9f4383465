#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "stowage/exact/rounding.hpp"
#include "stowage/genetic/habitat.hpp"

namespace stowage::hybrid {

/// What the linear relaxation tells the genetic algorithm.
struct Guide {
  std::int64_t bound = 0;
  /// By warehouse, then dimension: what a step of room is worth.
  std::vector<double> prices{};
  /// The relaxation's solution, made whole. It follows every rule but perhaps capacity.
  std::vector<genetic::Word> base{};
  /// By gene: how much the bound falls if it is taken where `base` leaves it out, or the reverse.
  std::vector<double> regrets{};
  std::vector<int> least_regret_first{};
};

/// Makes a Guide in slices: solves the relaxation, then rounds its solution.
class Survey {
 public:
  /// `instance` must outlive it.
  explicit Survey(const Instance& instance) : instance_(&instance), incumbent_(instance) {}

  /// A slice of work. The last one returns the guide.
  std::shared_ptr<const Guide> step(genetic::Habitat& habitat);
  std::int64_t bound() const { return incumbent_.bound(); }

 private:
  Guide conclude(genetic::Habitat& habitat) const;

  const Instance* instance_;
  exact::Incumbent incumbent_;
  std::optional<exact::Rounding> rounding_;
};

}  // namespace stowage::hybrid
