#pragma once

#include <cstdint>
#include <vector>

#include "stowage/app/document/document.hpp"

namespace stowage::app {

/// Some pieces of one unit that are in the same place.
struct LotPart {
  int unit = 0;
  std::int64_t pieces = 0;
  std::int64_t offered = 0;  ///< The pieces that these are a part of.
};

/// A plan by place, each in the order of the list.
struct Lots {
  std::vector<std::vector<LotPart>> stored{};  ///< By warehouse, with counts written out.
  /// Of an unlimited unit, one piece if none is stored.
  std::vector<LotPart> left_out{};
  Totals left_out_totals{};
  std::vector<int> entries{};  ///< For each warehouse, its index in `Problem::warehouses`.
};

Lots lots_of(const Answer& plan);

}  // namespace stowage::app
