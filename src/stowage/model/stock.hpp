#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "stowage/model/placement.hpp"

/// A lot that is partly in stock has neighbouring rows: one for each warehouse that holds some of
/// it, and one for the rest. A planner thinks of them as one.
namespace stowage {

/// The unit after the last row of the lot that starts at `first`.
int end_of_lot(const Problem& problem, int first);

/// Ends the name of stock that the list no longer has. It is pinned out, so plans take it away.
inline constexpr std::string_view off_the_list_mark = " (off the list)";
bool is_off_the_list(const Unit& unit);

/// The same pieces of each lot in each warehouse, taken from its rows so that stock stays where it
/// can, and none leaves while new pieces of it arrive. `plan` must be normalised.
Placement with_stock_first(const Problem& problem, const Placement& plan);

/// Pieces of one unit that a plan takes from one place to another.
struct Transfer {
  static constexpr int outside = -1;

  int unit = 0;
  std::int64_t pieces = 0;
  int from = outside;  ///< A warehouse, as a placement numbers them.
  int to = outside;
};

/// Each entry of `plan` in its order, with `from == to` where it stays, and then what leaves.
std::vector<Transfer> transfers_of(const Problem& problem, const Placement& plan);

/// The pieces of a lot that a plan does not store.
struct LeftOut {
  int unit = 0;  ///< The last row of the lot that has any.
  std::int64_t pieces = 0;
  std::int64_t offered = 0;  ///< All pieces of the lot.
};

/// In the order of the list. An unlimited lot counts as one piece if none of it is stored.
std::vector<LeftOut> left_out_of(const Problem& problem, const Placement& plan);

}  // namespace stowage
