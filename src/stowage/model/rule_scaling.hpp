#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "stowage/model/instance.hpp"
#include "stowage/model/names.hpp"

namespace stowage {

/// What a kind of rule needs in order to state itself in an instance whose numbers are scaled.
class RuleScaling {
 public:
  /// All three must outlive it.
  RuleScaling(const Problem& problem, Names& names, Instance& instance)
      : problem_(&problem), names_(&names), instance_(&instance) {}

  /// States every rule of the problem that is switched on.
  void scale_all();

  const Problem& problem() const { return *problem_; }
  Names& names() { return *names_; }

  /// The tally over the units of `tag`, or over all units. Rules share their tallies.
  int tally(const std::optional<std::string>& tag, int measure, Scope scope);
  /// Whole steps of a tally's `measure` in `amount`, rounded down.
  std::int64_t steps_in(Decimal amount, int measure) const;
  void add(ScaledRule rule);

  /// A bit for each warehouse with one of these names.
  std::vector<std::uint64_t> warehouses(std::span<const std::string> names) const;
  /// A bit for each warehouse of these entries of `Problem::warehouses`.
  std::vector<std::uint64_t> warehouses(std::span<const int> entries) const;
  /// Keeps `units` out of all warehouses but those with a bit in `allowed`.
  void confine(std::span<const int> units, std::span<const std::uint64_t> allowed);

 private:
  const Problem* problem_;
  Names* names_;
  Instance* instance_;
  std::map<std::tuple<std::optional<std::string>, int, Scope>, int> tallies_;
  int source_ = 0;
};

/// Whole steps in `number`, rounded down, and no further from 0 than just over the limit on totals.
std::int64_t whole_steps(Decimal number, Decimal step);

}  // namespace stowage
