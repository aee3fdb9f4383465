#pragma once

#include <functional>
#include <memory>

#include "stowage/genetic/specialist.hpp"
#include "stowage/model/result.hpp"

namespace stowage::genetic {

class Observer;

/// Calls `task` with each index below `count`, on any threads, and returns when all are done.
using Spread = std::function<void(int count, const std::function<void(int)>& task)>;

/// One run of the genetic algorithm. It advances in slices, and how they are grouped never changes
/// the run. A copy is a checkpoint.
class Run {
 public:
  /// `warm_start` need not fit. Throws InputError if the run would pass the memory budget.
  Run(std::shared_ptr<const Instance> instance, const Settings& settings, Placement warm_start = {},
      SpecialistMaker make_specialist = nullptr);

  /// One slice of work, even past a stop. True if that completed a population.
  bool work(Observer* observer = nullptr);
  /// Breeds one generation, after the first population if need be. False once it has stopped.
  bool step(Observer* observer = nullptr);
  /// Works for about `seconds`, with the islands spread over threads if `spread` is given. False
  /// once it has stopped.
  bool advance(double seconds, const Spread& spread = {});

  /// Goes on with the same population under other values, capacities or settings. The units and
  /// warehouses must be the same ones. Throws as the constructor does, leaving the run as it was.
  void change(std::shared_ptr<const Instance> instance, const Settings& settings);

  /// Why it has stopped, or `running`.
  Stop stop() const;
  /// Generations bred so far. The first population is generation 0.
  std::int64_t generation() const;
  /// How near the nearest stop is, from 0 to 1.
  double progress() const;
  /// The best placement seen that fits. Without a specialist the bound is the value of all units.
  Result result() const;
};

}  // namespace stowage::genetic
