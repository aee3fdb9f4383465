#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "stowage/model/features.hpp"
#include "stowage/model/problem.hpp"

namespace stowage {

struct Group {
  std::string name{};
  GroupRule rule = GroupRule::exactly_one;
  std::vector<int> members{};
};

/// A problem scaled to integers, which is all that a solver sees. Units, warehouses and dimensions
/// keep their order. Values times `most`, and sizes times `most` in any one dimension, add up to no
/// more than `limits::total`.
struct Instance {
  static constexpr int no_group = -1;

  int units = 0;
  int dimensions = 0;
  int warehouses = 0;

  std::vector<std::int64_t> values{};      ///< Effective values, by unit.
  std::vector<std::int64_t> sizes{};       ///< By unit, then dimension.
  std::vector<std::int64_t> capacities{};  ///< By warehouse, then dimension.
  /// Pieces on the list, by unit: 0 for `never`, and perhaps `unlimited`.
  std::vector<std::int64_t> offered{};
  /// Pieces that must be stored, by unit. Above `most` only if the problem is impossible.
  std::vector<std::int64_t> least{};
  /// Pieces that can be stored, by unit: finite, 0 for `never` or a unit that fits nowhere, and at
  /// most 1 in a group.
  std::vector<std::int64_t> most{};
  /// By unit, a bit for each warehouse that meets its needs and has room for one piece.
  std::vector<std::uint64_t> homes{};
  std::vector<int> group_of{};  ///< By unit: an index into `groups`, or `no_group`.
  std::vector<Group> groups{};

  Decimal value_step{1};              ///< What one integer step of value is worth.
  std::vector<Decimal> size_steps{};  ///< The same for each dimension.

  Features features{};  ///< Those that it uses.

  std::span<const std::int64_t> size(int unit) const { return row(sizes, unit); }
  std::span<const std::int64_t> capacity(int warehouse) const { return row(capacities, warehouse); }
  bool admits(int unit, int warehouse) const { return ((homes[unit] >> warehouse) & 1U) != 0; }

 private:
  std::span<const std::int64_t> row(const std::vector<std::int64_t>& table, int index) const {
    const auto length = static_cast<std::size_t>(dimensions);
    return {table.data() + index * length, length};
  }
};

/// Scales `problem`. Throws InputError for its first fault, or if a total could overflow.
Instance make_instance(const Problem& problem);

/// How many pieces of `size` fit into `room`; `unlimited` for a weightless piece.
std::int64_t pieces_that_fit(std::span<const std::int64_t> size,
                             std::span<const std::int64_t> room);

}  // namespace stowage
