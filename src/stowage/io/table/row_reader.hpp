#pragma once

#include <optional>
#include <string>

#include "stowage/io/cells/typed.hpp"
#include "stowage/io/table/proposal.hpp"

namespace stowage::io {

/// Reads the numbers of a table's rows, and restates sizes and values for one piece.
class RowReader {
 public:
  /// All three must outlive it.
  RowReader(const Proposal& proposal, const Grid& grid, const ReadOptions& options);

  /// The number in a cell, in its column's measure.
  Typed<Decimal> amount(int row, const Column& column) const;
  /// A size or a value of one of the row's `pieces`.
  Typed<Decimal> of_one_piece(int row, const Column& column, std::int64_t pieces) const;

 private:
  Typed<Decimal> restated(int row, const Typed<Decimal>& number, Basis basis,
                          std::int64_t pieces) const;
  Typed<Decimal> at_rate(int row, const Typed<Decimal>& price, std::string_view per,
                         std::int64_t pieces) const;
  Typed<Decimal> count_in(int row, const Column& column) const;

  const Proposal& proposal_;
  const Grid& grid_;
  const ReadOptions& options_;
  const Column* pack_size_;
  const Column* packs_;
};

/// The column that a price for one `measure` is multiplied by: the net weight, the weight or the
/// volume. Nothing if the table has none.
std::optional<Column> priced_size(const std::vector<Column>& columns, std::string_view measure);

}  // namespace stowage::io
