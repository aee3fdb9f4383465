#pragma once

#include <cstdint>
#include <vector>

#include "stowage/model/placement.hpp"
#include "stowage/model/problem.hpp"

namespace stowage {

/// What some cargo adds up to.
struct Totals {
  std::int64_t pieces = 0;
  Decimal value{};  ///< As listed.
  Decimal effective_value{};
  std::vector<Decimal> size{};  ///< One for each dimension.
};

/// The figures of a placement, in the user's own measures.
struct Report {
  std::vector<Totals> lines{};  ///< One for each entry of the placement.
  std::vector<Totals> loads{};  ///< One for each warehouse, with counts written out.
  Totals placed{};
  Totals offered{};  ///< The whole cargo list; an unlimited unit counts as one piece.
  bool has_unlimited = false;
  std::vector<Decimal> capacity{};  ///< Of all warehouses together, for each dimension.
  int tightest_dimension = 0;       ///< The dimension that is fullest.
  double fullness = 0;              ///< Its load as a share of its capacity.
  Decimal cost{};                   ///< Of the warehouses used and of the moves.
};

/// `problem` must make an instance, and `placement` must be for it.
Report make_report(const Problem& problem, const Placement& placement);

/// `load` as a share of `capacity`, rounded down so that only a full warehouse reads "100%".
std::string fullness_text(Decimal load, Decimal capacity);

}  // namespace stowage
