#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "stowage/model/features.hpp"
#include "stowage/model/problem.hpp"

namespace stowage {

struct RuleKind;

struct Group {
  std::string name{};
  GroupRule rule = GroupRule::exactly_one;
  std::vector<int> members{};
};

enum class Scope : std::uint8_t { overall, each_warehouse };

/// A sum over the stored pieces of some units. Rules are stated in these.
struct Tally {
  static constexpr int pieces = -2;
  static constexpr int value = -1;

  std::vector<int> members{};
  int measure = pieces;  ///< What is added up: one of the two above, or a dimension.
  Scope scope = Scope::overall;
  std::vector<int> rules{};  ///< Those of `Instance::rules` that read it.
};

/// A rule as a condition on one or two tallies of the same scope. It cannot name a warehouse, so it
/// treats them all alike.
struct ScaledRule {
  int first = 0;
  int second = -1;
  std::int64_t least = 0;  ///< What these two mean is up to its kind.
  std::int64_t most = 0;
  const RuleKind* kind = nullptr;
  int source = 0;  ///< Its index in `Problem::rules`.
};

/// A problem scaled to integers, which is all that a solver sees. Units, warehouses and dimensions
/// keep their order, and counts of warehouses are written out. Sizes times `most` in any one
/// dimension add up to no more than `limits::total`, and so do all values and costs without their
/// signs.
///
/// The objective is `constant`, plus the `gain` of each stored piece, less the `cost` of each
/// warehouse that holds anything.
struct Instance {
  static constexpr int no_group = -1;
  static constexpr int no_stock = -1;

  /// The value and sizes of a piece of one unit in the warehouses of one entry.
  struct Variant {
    int entry = 0;
    int size_row = -1;  ///< In `variant_sizes`; -1 for the unit's own sizes.
    std::int64_t value = 0;
  };

  int units = 0;
  int dimensions = 0;
  int warehouses = 0;

  std::vector<std::int64_t> values{};      ///< Effective values, by unit.
  std::vector<std::int64_t> sizes{};       ///< By unit, then dimension.
  std::vector<std::int64_t> capacities{};  ///< By warehouse, then dimension.
  /// Pieces on the list, by unit: 0 for `never`, and perhaps `unlimited`.
  std::vector<std::int64_t> offered{};
  /// Pieces that must be stored, by unit: none or all. Above `most` only if that is impossible.
  std::vector<std::int64_t> least{};
  /// Pieces that can be stored, by unit: finite, 0 for `never` or a unit that fits nowhere, and at
  /// most 1 in a group.
  std::vector<std::int64_t> most{};
  /// The `eligible_warehouses` of each unit in turn. Without `many_warehouses` that is one word
  /// each.
  std::vector<std::uint64_t> homes{};
  std::vector<int> group_of{};  ///< By unit: an index into `groups`, or `no_group`.
  std::vector<Group> groups{};

  Decimal value_step{1};              ///< What one integer step of value is worth.
  std::vector<Decimal> size_steps{};  ///< The same for each dimension.

  Features features{};  ///< Those that it uses. A list below is empty where nothing needs it.

  std::vector<int> entries{};         ///< By warehouse: its index in `Problem::warehouses`.
  std::vector<std::int64_t> costs{};  ///< By warehouse.
  std::vector<Variant> variants{};    ///< By unit, then entry.
  std::vector<int> first_variant{};   ///< By unit, and one more.
  std::vector<std::int64_t> variant_sizes{};
  std::vector<int> stock{};                ///< By unit: where it is now, or `no_stock`.
  std::vector<std::int64_t> move_costs{};  ///< By unit.
  std::int64_t constant = 0;               ///< Less the cost of moving all stock.
  std::vector<Tally> tallies{};
  std::vector<std::vector<int>> unit_tallies{};  ///< By unit.
  std::vector<ScaledRule> rules{};
  /// Those of `rules` that a warehouse breaks by holding something, but nothing that they count.
  std::vector<int> rules_on_use{};
  /// Counts of pieces by unit. A placement must differ from each of these in some unit.
  std::vector<std::vector<std::int64_t>> excluded_plans{};
  int balance = -1;  ///< The dimension, or -1.

  /// The unit's own sizes, which with `sizes_by_warehouse` do not hold everywhere.
  std::span<const std::int64_t> size(int unit) const { return row(sizes, unit); }
  std::span<const std::int64_t> size(int unit, int warehouse) const {
    const Variant* own = variant(unit, warehouse);
    return own == nullptr || own->size_row < 0 ? size(unit) : row(variant_sizes, own->size_row);
  }
  std::span<const std::int64_t> capacity(int warehouse) const { return row(capacities, warehouse); }

  /// Of one piece, without any cost.
  std::int64_t value(int unit, int warehouse) const {
    const Variant* own = variant(unit, warehouse);
    return own == nullptr ? values[unit] : own->value;
  }
  /// What one piece adds to the objective: its value, and the move that it saves.
  std::int64_t gain(int unit, int warehouse) const {
    return value(unit, warehouse) + (stock_of(unit) == warehouse ? move_costs[unit] : 0);
  }
  std::int64_t cost(int warehouse) const { return costs.empty() ? 0 : costs[warehouse]; }
  int stock_of(int unit) const { return stock.empty() ? no_stock : stock[unit]; }

  int warehouse_words() const { return (warehouses + 63) / 64; }
  /// A bit for each warehouse that the unit may go to and that has room for one piece.
  std::span<const std::uint64_t> eligible_warehouses(int unit) const {
    const auto words = static_cast<std::size_t>(warehouse_words());
    return {homes.data() + unit * words, words};
  }
  bool admits(int unit, int warehouse) const {
    const auto place = static_cast<unsigned>(warehouse);
    return ((eligible_warehouses(unit)[place / 64] >> (place % 64)) & 1U) != 0;
  }
  /// Calls `visit` with each of the unit's eligible warehouses, in rising order.
  template <typename Visit>
  void for_each_eligible(int unit, Visit visit) const {
    int first = 0;
    for (std::uint64_t word : eligible_warehouses(unit)) {
      for (; word != 0; word &= word - 1) visit(first + std::countr_zero(word));
      first += 64;
    }
  }

  /// The tallies that count the unit.
  std::span<const int> tallies_of(int unit) const {
    return unit_tallies.empty() ? std::span<const int>() : unit_tallies[unit];
  }
  /// What one piece adds to a tally that counts it.
  std::int64_t amount(const Tally& tally, int unit, int warehouse) const {
    if (tally.measure == Tally::pieces) return 1;
    return tally.measure == Tally::value ? value(unit, warehouse)
                                         : size(unit, warehouse)[tally.measure];
  }

  std::span<const Variant> variants_of(int unit) const {
    if (variants.empty()) return {};
    return {variants.data() + first_variant[unit], variants.data() + first_variant[unit + 1]};
  }

 private:
  std::span<const std::int64_t> row(const std::vector<std::int64_t>& table, int index) const {
    const auto length = static_cast<std::size_t>(dimensions);
    return {table.data() + index * length, length};
  }

  const Variant* variant(int unit, int warehouse) const {
    const auto own = variants_of(unit);
    if (own.empty()) return nullptr;
    const int entry = entries[warehouse];
    if (entry < std::ssize(own) && own[entry].entry == entry) return &own[entry];
    const auto found = std::partition_point(
        own.begin(), own.end(), [entry](const Variant& other) { return other.entry < entry; });
    return found != own.end() && found->entry == entry ? &*found : nullptr;
  }
};

/// Scales `problem`. Throws InputError for its first fault, or if a total could overflow.
Instance make_instance(const Problem& problem);

/// How many pieces of `size` fit into `room`; `unlimited` for a weightless piece.
std::int64_t pieces_that_fit(std::span<const std::int64_t> size,
                             std::span<const std::int64_t> room);

/// What any placement that fits is worth at least and at most, whatever the capacities are.
struct ValueRange {
  std::int64_t lowest = 0;
  std::int64_t highest = 0;
};
ValueRange value_range(const Instance& instance);

}  // namespace stowage
