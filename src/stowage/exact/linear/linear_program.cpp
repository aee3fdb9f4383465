#include "stowage/exact/linear/linear_program.hpp"

#include <iterator>

namespace stowage::exact::linear {

int LinearProgram::add_row(Interval bounds, std::span<const Entry> entries) {
  const int row = rows();
  rows_.emplace_back(entries.begin(), entries.end());
  row_bounds_.push_back(bounds);
  for (const Entry& entry : entries) columns_[entry.index].push_back({row, entry.value});
  entries_ += std::ssize(entries);
  return row;
}

int LinearProgram::add_column(double cost, Interval bounds, std::span<const Entry> entries) {
  const int column = columns();
  columns_.emplace_back(entries.begin(), entries.end());
  column_bounds_.push_back(bounds);
  costs_.push_back(cost);
  for (const Entry& entry : entries) rows_[entry.index].push_back({column, entry.value});
  entries_ += std::ssize(entries);
  return column;
}

}  // namespace stowage::exact::linear
