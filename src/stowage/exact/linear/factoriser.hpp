#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "stowage/exact/linear/eta_file.hpp"
#include "stowage/exact/linear/linear_program.hpp"

namespace stowage::exact::linear {

/// Finds the LU factors of a basis. Columns and rows with a single entry go first, which in a
/// packing problem leaves a small kernel for Gaussian elimination with Markowitz's choice of pivot.
class Factoriser {
 public:
  static constexpr int no_column = -1;
  /// Its square, in doubles, is the most memory that is taken. A larger kernel counts as singular.
  static constexpr int largest_kernel = 2000;

  /// The basis is `columns`, and the slack of each row that is not `tight`. Rows are multiplied by
  /// `scales`. Fills `inverse`, and returns the work.
  std::int64_t factorise(const LinearProgram& program, std::span<const double> scales,
                         std::span<const int> columns, std::span<const int> tight,
                         EtaFile& inverse);

  /// The column that was pivoted on `row`. If the basis is singular, some columns have no row, and
  /// the slacks of the rows that have no column take their places.
  int column_of(int row) const { return column_of_[row]; }

 private:
  struct Pivot {
    int row;
    int column;  ///< An index into `columns_`.
  };

  void load(const LinearProgram& program, std::span<const double> scales,
            std::span<const int> tight);
  std::span<const Entry> entries(int column) const;
  void retire(Pivot pivot);
  void take_column_singletons();
  void take_row_singletons(EtaFile& inverse);
  void write(Pivot pivot, EtaFile& inverse) const;

  void load_kernel();
  double& cell(int row, int column) { return kernel_[column * kernel_rows_.size() + row]; }
  int choose_kernel_row(int column);
  void eliminate(Pivot pivot, EtaFile& inverse);
  void factorise_kernel(EtaFile& inverse);

  std::vector<int> columns_;
  std::vector<int> column_of_;
  std::vector<Entry> entries_;  ///< By column.
  std::vector<int> starts_;
  std::vector<int> members_;  ///< The columns of each tight row.
  std::vector<int> row_starts_;
  /// Entries in the part that is still to be factorised, or `retired`.
  std::vector<int> row_counts_;
  std::vector<int> column_counts_;
  std::vector<int> queue_;
  std::vector<Pivot> column_singletons_;

  std::vector<double> kernel_;
  std::vector<int> kernel_rows_;
  std::vector<int> kernel_columns_;
  std::vector<int> place_in_kernel_;  ///< By row.
  std::vector<Pivot> kernel_pivots_;  ///< As places in the kernel.
  std::vector<int> open_rows_;
  std::vector<int> open_columns_;
  std::vector<Entry> multipliers_;
  std::int64_t work_ = 0;
};

}  // namespace stowage::exact::linear
