#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "stowage/model/decimal.hpp"

namespace stowage {

/// The quantity of a unit of which any number of pieces can be had.
inline constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

/// Whether every piece of a unit must be stored, none may be, or the solver decides.
enum class Rule : std::uint8_t { free, must, never };

/// How many pieces of a group are stored, over all warehouses.
enum class GroupRule : std::uint8_t { exactly_one, at_most_one };

/// One line of a cargo list. Value and size are those of one piece.
struct Unit {
  std::string name{};
  Decimal value{};
  std::vector<Decimal> size{};  ///< One for each dimension.
  std::int64_t quantity = 1;
  std::string group{};               ///< Empty for none.
  std::vector<std::string> needs{};  ///< Conditions that its warehouse must offer.
  Rule rule = Rule::free;
  std::optional<Decimal> turnover{};    ///< Times the stock turns over within the horizon.
  std::optional<Decimal> shelf_life{};  ///< In days.
  std::vector<std::string> extras{};    ///< One for each of the problem's extra columns, or fewer.

  bool operator==(const Unit&) const = default;
};

struct Warehouse {
  std::string name{};
  std::vector<Decimal> capacity{};  ///< One for each dimension.
  std::vector<std::string> conditions{};

  bool operator==(const Warehouse&) const = default;
};

/// A problem as the user states it. Solvers work on the `Instance` made from it.
struct Problem {
  std::string name{};
  std::vector<std::string> dimensions{"weight"};
  /// What a dimension is measured in, by its name: "kg". A label only.
  std::map<std::string, std::string> measures{};
  std::vector<Warehouse> warehouses{};
  /// Rules by group name. A group that is not listed is `exactly_one`.
  std::map<std::string, GroupRule> groups{};
  std::vector<Unit> units{};
  /// Days planned for. Turnover and shelf life count only when it is given.
  std::optional<Decimal> horizon{};
  /// Headings of columns that mean nothing to a solver and are kept for export.
  std::vector<std::string> extra_columns{};

  bool operator==(const Problem&) const = default;
};

/// What solvers maximise for one piece. Without a horizon it is the value. With one it is
/// value × turnover × min(1, shelf life / horizon), rounded to six places, where a field that is
/// not given counts as a factor of 1. Nothing if that is too large.
std::optional<Decimal> effective_value(const Unit& unit, const std::optional<Decimal>& horizon);

/// What the dimension is measured in; empty if that is not given.
std::string measure_of(const Problem& problem, int dimension);

/// The unit's name, or "Unit 7" for one without.
std::string unit_name(const Problem& problem, int unit);
/// The warehouse's name, or "Warehouse 2" for one without.
std::string warehouse_name(const Problem& problem, int warehouse);

}  // namespace stowage
