#pragma once

#include <cstdint>
#include <vector>

#include "stowage/local/options.hpp"

namespace stowage::local {

/// How untidy a placement is for those who must carry it out. From the worst down, it counts lots
/// that have moved since an earlier plan, lots that are split, stock that is moved, and warehouses
/// in use.
class Mess {
 public:
  static constexpr std::int64_t per_moved_lot = 512;
  static constexpr std::int64_t per_split = 64;
  static constexpr std::int64_t per_moved_stock = 24;
  static constexpr std::int64_t per_warehouse = 8;

  /// `earlier` must be normalised.
  Mess(const Options& options, const Placement& earlier);

  /// What it counts for moves while `option` has this many pieces.
  std::int64_t of_moves(int option, std::int64_t pieces) const {
    return of_missing(earlier_[option], pieces, per_moved_lot) +
           of_missing(stock_[option], pieces, per_moved_stock);
  }

 private:
  /// Half of `weight` is for touching the lot at all, and half goes by the share that is missing.
  static std::int64_t of_missing(std::int64_t wanted, std::int64_t pieces, std::int64_t weight) {
    if (pieces >= wanted) return 0;
    const double share = static_cast<double>(wanted - pieces) / static_cast<double>(wanted);
    return static_cast<std::int64_t>(static_cast<double>(weight) * (1 + share) / 2);
  }

  std::vector<std::int64_t> earlier_;  ///< By option: the pieces that it had.
  std::vector<std::int64_t> stock_;
};

}  // namespace stowage::local
