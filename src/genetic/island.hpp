#pragma once

#include <memory>
#include <optional>

#include "stowage/genetic/breeder.hpp"
#include "stowage/genetic/founding.hpp"

namespace stowage::genetic {

/// One population and the work on it. Between migrations it depends on no other island.
class Island {
 public:
  /// An island that founds the population of `habitat` anew. `heritage` may be null.
  Island(std::shared_ptr<const Plan> plan, Habitat habitat,
         std::shared_ptr<const Heritage> heritage, std::unique_ptr<Specialist> specialist);
  /// An island that goes on from a complete generation of the plain loop.
  Island(std::shared_ptr<const Plan> plan, Habitat habitat);

  /// One slice of work. True if that completed a population.
  bool work(Observer* observer);
  /// Lets `migrants` take the places of the least fit.
  void receive(const Population& migrants);
  /// Gives up the genomes that a changed run is to start from.
  std::shared_ptr<const Heritage> bequeath();

  const Habitat& habitat() const { return habitat_; }
  /// Whether it has a complete population under the present plan.
  bool is_founded() const { return !founding_; }
  /// Null for the plain loop.
  const Specialist* specialist() const { return specialist_.pointer.get(); }
  /// Roughly the memory that a copy takes.
  std::int64_t bytes() const;

 private:
  /// Owns a specialist, and clones it when it is copied.
  struct Cloning {
    explicit Cloning(std::unique_ptr<Specialist> owned = nullptr) : pointer(std::move(owned)) {}
    Cloning(const Cloning& other) : pointer(other.pointer ? other.pointer->clone() : nullptr) {}
    Cloning(Cloning&&) noexcept = default;
    Cloning& operator=(Cloning other) noexcept {
      pointer.swap(other.pointer);
      return *this;
    }

    std::unique_ptr<Specialist> pointer;
  };

  bool found(Observer* observer);

  std::shared_ptr<const Plan> plan_;
  Habitat habitat_;
  std::optional<Founding> founding_;
  Brood brood_;
  Cloning specialist_;
};

}  // namespace stowage::genetic
