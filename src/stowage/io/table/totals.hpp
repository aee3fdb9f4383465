#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "stowage/io/cells/grid.hpp"
#include "stowage/io/table/column.hpp"

/// The two signs of a totals row: its label and its sums.
namespace stowage::io {

enum class TotalsLabel : std::uint8_t {
  none,
  possible,  ///< "Total for Monday", but also "Total Quartz oil".
  plain      ///< "Total", "Итого:" or "Grand total (12 items)".
};

TotalsLabel totals_label(std::string_view text);

/// The sums of the values and sizes in some rows.
class RunningSums {
 public:
  /// A row's amount in each column, read with either decimal mark, alone and times its quantity.
  using Amounts = std::vector<std::array<double, 4>>;

  static Amounts amounts_of(const Grid& grid, int row, const std::vector<Column>& columns);

  void add(const Amounts& amounts);
  int rows() const { return rows_; }

  /// Whether a row with `amounts` is their total, in every column that it fills.
  bool add_up_to(const Amounts& amounts) const;

 private:
  Amounts sums_;
  int rows_ = 0;
};

}  // namespace stowage::io
