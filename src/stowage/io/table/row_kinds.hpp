#pragma once

#include <cstdint>
#include <vector>

#include "stowage/io/table/proposal.hpp"

namespace stowage::io {

/// What a row under the headings is, as far as its own cells and its neighbours show.
enum class RowKind : std::uint8_t {
  cargo,
  maybe_totals,  ///< "Total Quartz oil": its sums decide.
  totals,
  charge,   ///< Tax, shipping or a discount, which has no size.
  section,  ///< A title over some rows.
  note      ///< Also a ruling, repeated headings or an average.
};

/// The kind of each row from the first of `proposal` up to `end`. With `has_footer`, totals and
/// notes at the end are looked for.
std::vector<RowKind> find_row_kinds(const Proposal& proposal, const Grid& grid, int end,
                                    bool has_footer);

}  // namespace stowage::io
