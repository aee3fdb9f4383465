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

/// The value and sizes of one piece in one warehouse. What it leaves out stays as in the unit.
struct Override {
  std::optional<Decimal> value{};
  std::map<std::string, Decimal> size{};  ///< By the dimension's name.

  bool operator==(const Override&) const = default;
};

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
  std::vector<std::string> tags{};
  std::vector<std::string> only{};       ///< The warehouses that it may go to; empty for all.
  std::map<std::string, Override> at{};  ///< By the warehouse's name.
  std::string stored_in{};               ///< Where all its pieces are now; empty if they are new.
  /// Paid for each piece that does not stay in `stored_in`. Without it, all must stay.
  std::optional<Decimal> move_cost{};

  bool operator==(const Unit&) const = default;
};

/// One or more warehouses that are alike. A placement numbers them one after another, so its
/// warehouse is an index into `Problem::warehouses` only while every count is 1: see `written_out`.
struct Warehouse {
  std::string name{};
  std::vector<Decimal> capacity{};  ///< One for each dimension.
  std::vector<std::string> conditions{};
  int count = 1;
  Decimal cost{};  ///< Paid for each one that holds anything.

  bool operator==(const Warehouse&) const = default;
};

/// One of a problem's rules, such as "keep chemicals apart from food". docs/rules.md says which
/// members each kind reads.
struct Constraint {
  std::string kind{};  ///< Its key in a problem file: "apart".
  /// Each matches the units with that tag or that name.
  std::vector<std::string> tags{};
  std::vector<std::string> warehouses{};
  std::string total{};  ///< What a limit adds up: "pieces", "value" or a dimension.
  std::optional<Decimal> least{};
  std::optional<Decimal> most{};
  bool per_warehouse = false;
  bool enabled = true;  ///< A rule that is switched off is kept, but neither checked nor followed.

  bool operator==(const Constraint&) const = default;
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
  std::vector<Constraint> rules{};
  /// A dimension, or empty. Among placements of the same value, the one whose fullest warehouse is
  /// least full in it is preferred.
  std::string balance{};
  std::string currency{};  ///< What values are counted in: "€" or "CHF". A label only.

  bool operator==(const Problem&) const = default;
};

/// What solvers maximise for one piece. Without a horizon it is the value. With one it is
/// value × turnover × min(1, shelf life / horizon), rounded to six places, where a field that is
/// not given counts as a factor of 1. Nothing if that is too large.
std::optional<Decimal> effective_value(const Unit& unit, const std::optional<Decimal>& horizon);
/// The same where a piece of `unit` has another `value`.
std::optional<Decimal> effective_value(Decimal value, const Unit& unit,
                                       const std::optional<Decimal>& horizon);

/// What the dimension is measured in; empty if that is not given.
std::string measure_of(const Problem& problem, int dimension);

/// The unit's name, or "Unit 7" for one without.
std::string unit_name(const Problem& problem, int unit);
/// The name of a placement's warehouse: "Container 3" for one of several alike, and "Warehouse 2"
/// for one without a name.
std::string warehouse_name(const Problem& problem, int warehouse);

/// How many warehouses there are, with counts written out.
int warehouse_count(const Problem& problem);
/// For each warehouse of a placement, its index in `problem.warehouses`.
std::vector<int> warehouse_entries(const Problem& problem);
/// The warehouses as a placement numbers them, each with its full name and a count of 1.
std::vector<Warehouse> written_out(const Problem& problem);

}  // namespace stowage
