#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "stowage/model/placement.hpp"

namespace stowage::app {

/// A problem in which a plan has been carried out, and that plan restated for it.
struct AcceptedStock {
  Problem problem{};
  Placement plan{};
};

/// Makes `plan` the stock. A lot gets a row for each warehouse that holds some of it, and one for
/// the pieces left out. Without a `move_cost` the stock must stay; a unit's own cost is kept.
AcceptedStock accept_as_stock(const Problem& problem, const Placement& plan,
                              const std::optional<Decimal>& move_cost);

/// Stock that the list no longer has. It stays as a row that is pinned out, so that plans list it
/// as leaving, until one of them is accepted.
Unit off_the_list(Unit stock);
bool is_off_the_list(const Unit& unit);

bool has_stock(const Problem& problem);

/// Pieces of one unit that a plan takes from one place to another.
struct Transfer {
  static constexpr int outside = -1;

  int unit = 0;
  std::int64_t pieces = 0;
  int from = outside;  ///< A warehouse, as a placement numbers them.
  int to = outside;
};

/// What arrives, then what moves, then what leaves.
std::vector<Transfer> transfers_of(const Problem& problem, const Placement& plan);

}  // namespace stowage::app
