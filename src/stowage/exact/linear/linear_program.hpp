#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace stowage::exact::linear {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// A coefficient, with its column if it is listed in a row, or its row if in a column.
struct Entry {
  int index = 0;
  double value = 0;
};

struct Interval {
  double lower = 0;
  double upper = 0;
};

/// Maximises the sum of each column times its cost, with every column and every row's total in its
/// interval. A row's may be infinite on one side. A column's may be infinite above, but not for
/// `SafeBound`. A number may be the nearest double to an integer that is too long for one:
/// `SafeBound` allows for that.
class LinearProgram {
 public:
  /// Each returns the new index. `entries` name each existing column, or row, at most once.
  int add_row(Interval bounds, std::span<const Entry> entries = {});
  int add_column(double cost, Interval bounds, std::span<const Entry> entries = {});

  void set_column_bounds(int column, Interval bounds) { column_bounds_[column] = bounds; }
  void set_row_bounds(int row, Interval bounds) { row_bounds_[row] = bounds; }
  void set_cost(int column, double cost) { costs_[column] = cost; }

  int rows() const { return static_cast<int>(rows_.size()); }
  int columns() const { return static_cast<int>(columns_.size()); }
  std::int64_t entries() const { return entries_; }

  std::span<const Entry> row(int row) const { return rows_[row]; }
  std::span<const Entry> column(int column) const { return columns_[column]; }
  Interval row_bounds(int row) const { return row_bounds_[row]; }
  Interval column_bounds(int column) const { return column_bounds_[column]; }
  double cost(int column) const { return costs_[column]; }

 private:
  std::vector<std::vector<Entry>> rows_;
  std::vector<std::vector<Entry>> columns_;
  std::vector<Interval> row_bounds_;
  std::vector<Interval> column_bounds_;
  std::vector<double> costs_;
  std::int64_t entries_ = 0;
};

}  // namespace stowage::exact::linear
