#include "stowage/exact/linear/factoriser.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>

namespace stowage::exact::linear {
namespace {

constexpr int retired = -1;
constexpr double least_factor_pivot = 1e-11;
/// A pivot of the kernel is at least this share of the largest entry in its column.
constexpr double pivot_threshold = 0.1;

}  // namespace

std::int64_t Factoriser::factorise(const LinearProgram& program, std::span<const double> scales,
                                   std::span<const int> columns, std::span<const int> tight,
                                   EtaFile& inverse) {
  columns_.assign(columns.begin(), columns.end());
  load(program, scales, tight);
  work_ = 200 + 6 * std::int64_t{program.rows()} + 18 * std::ssize(entries_);
  inverse.clear();
  take_column_singletons();
  take_row_singletons(inverse);
  load_kernel();
  factorise_kernel(inverse);
  std::reverse(column_singletons_.begin(), column_singletons_.end());
  for (const Pivot pivot : column_singletons_) write(pivot, inverse);
  return work_;
}

void Factoriser::load(const LinearProgram& program, std::span<const double> scales,
                      std::span<const int> tight) {
  column_of_.assign(program.rows(), no_column);
  row_counts_.assign(program.rows(), retired);
  for (const int row : tight) row_counts_[row] = 0;
  column_counts_.clear();
  entries_.clear();
  starts_.assign(1, 0);
  for (const int column : columns_) {
    int count = 0;
    for (const Entry& entry : program.column(column)) {
      entries_.push_back({entry.index, entry.value * scales[entry.index]});
      if (row_counts_[entry.index] == retired) continue;
      ++row_counts_[entry.index];
      ++count;
    }
    column_counts_.push_back(count);
    starts_.push_back(static_cast<int>(entries_.size()));
  }
  row_starts_.resize(program.rows() + 1);
  int end = 0;
  for (int row = 0; row < program.rows(); ++row) {
    end += std::max(0, row_counts_[row]);
    row_starts_[row] = end;
  }
  row_starts_.back() = end;
  members_.resize(end);
  for (int column = 0; column < std::ssize(columns_); ++column) {
    for (const Entry& entry : entries(column)) {
      if (row_counts_[entry.index] != retired) members_[--row_starts_[entry.index]] = column;
    }
  }
}

std::span<const Entry> Factoriser::entries(int column) const {
  return std::span(entries_).subspan(starts_[column], starts_[column + 1] - starts_[column]);
}

void Factoriser::retire(Pivot pivot) {
  column_of_[pivot.row] = columns_[pivot.column];
  row_counts_[pivot.row] = retired;
  column_counts_[pivot.column] = retired;
}

void Factoriser::take_column_singletons() {
  column_singletons_.clear();
  queue_.clear();
  for (int column = 0; column < std::ssize(columns_); ++column) {
    if (column_counts_[column] == 1) queue_.push_back(column);
  }
  while (!queue_.empty()) {
    const int column = queue_.back();
    queue_.pop_back();
    if (column_counts_[column] != 1) continue;
    const auto all = entries(column);
    const Entry entry = *std::find_if(all.begin(), all.end(), [&](const Entry& candidate) {
      return row_counts_[candidate.index] != retired;
    });
    if (std::abs(entry.value) < least_factor_pivot) continue;
    column_singletons_.push_back({entry.index, column});
    retire(column_singletons_.back());
    for (int at = row_starts_[entry.index]; at < row_starts_[entry.index + 1]; ++at) {
      int& count = column_counts_[members_[at]];
      if (count != retired && --count == 1) queue_.push_back(members_[at]);
    }
  }
}

void Factoriser::take_row_singletons(EtaFile& inverse) {
  for (int row = 0; row < std::ssize(row_counts_); ++row) {
    if (row_counts_[row] == 1) queue_.push_back(row);
  }
  while (!queue_.empty()) {
    const int row = queue_.back();
    queue_.pop_back();
    if (row_counts_[row] != 1) continue;
    const int column = *std::find_if(members_.begin() + row_starts_[row], members_.end(),
                                     [&](int member) { return column_counts_[member] != retired; });
    const auto all = entries(column);
    const auto too_small = [&](const Entry& entry) {
      return entry.index == row && std::abs(entry.value) < least_factor_pivot;
    };
    if (std::any_of(all.begin(), all.end(), too_small)) continue;
    write({row, column}, inverse);
    retire({row, column});
    for (const Entry& entry : all) {
      int& count = row_counts_[entry.index];
      if (count != retired && --count == 1) queue_.push_back(entry.index);
    }
  }
}

void Factoriser::write(Pivot pivot, EtaFile& inverse) const {
  double value = 1;
  for (const Entry& entry : entries(pivot.column)) {
    if (entry.index == pivot.row) {
      value = entry.value;
    } else {
      inverse.push(entry.index, entry.value);
    }
  }
  inverse.close(pivot.row, value);
}

void Factoriser::load_kernel() {
  kernel_rows_.clear();
  kernel_columns_.clear();
  place_in_kernel_.assign(row_counts_.size(), retired);
  for (int row = 0; row < std::ssize(row_counts_); ++row) {
    if (row_counts_[row] == retired) continue;
    place_in_kernel_[row] = static_cast<int>(kernel_rows_.size());
    kernel_rows_.push_back(row);
  }
  for (int column = 0; column < std::ssize(columns_); ++column) {
    if (column_counts_[column] != retired) kernel_columns_.push_back(column);
  }
  if (std::ssize(kernel_rows_) > largest_kernel) kernel_columns_.clear();
  kernel_.assign(kernel_rows_.size() * kernel_columns_.size(), 0);
  for (int column = 0; column < std::ssize(kernel_columns_); ++column) {
    for (const Entry& entry : entries(kernel_columns_[column])) {
      const int row = place_in_kernel_[entry.index];
      if (row != retired) cell(row, column) = entry.value;
    }
  }
  work_ += 4 * std::ssize(kernel_);
}

int Factoriser::choose_kernel_row(int column) {
  multipliers_.clear();
  double largest = 0;
  for (const int row : open_rows_) {
    const double value = cell(row, column);
    if (value == 0) continue;
    multipliers_.push_back({row, value});
    --row_counts_[kernel_rows_[row]];
    largest = std::max(largest, std::abs(value));
  }
  if (largest < least_factor_pivot) return retired;
  int best = retired;
  for (const auto& [row, value] : multipliers_) {
    if (std::abs(value) < pivot_threshold * largest) continue;
    if (best == retired || row_counts_[kernel_rows_[row]] < row_counts_[kernel_rows_[best]]) {
      best = row;
    }
  }
  return best;
}

void Factoriser::eliminate(Pivot pivot, EtaFile& inverse) {
  const double value = cell(pivot.row, pivot.column);
  std::erase(open_rows_, pivot.row);
  std::erase_if(multipliers_, [&](const Entry& entry) { return entry.index == pivot.row; });
  for (Entry& entry : multipliers_) {
    entry.value /= value;
    cell(entry.index, pivot.column) = 0;
    inverse.push(kernel_rows_[entry.index], entry.value);
  }
  if (!multipliers_.empty()) inverse.close(kernel_rows_[pivot.row], 1);
  for (const int column : open_columns_) {
    const double factor = cell(pivot.row, column);
    if (factor == 0) continue;
    int& count = column_counts_[kernel_columns_[column]];
    --count;
    for (const auto& [row, multiplier] : multipliers_) {
      double& target = cell(row, column);
      const int before = target != 0 ? 1 : 0;
      target -= factor * multiplier;
      if (std::abs(target) < EtaFile::negligible) target = 0;
      const int fill = (target != 0 ? 1 : 0) - before;
      count += fill;
      row_counts_[kernel_rows_[row]] += fill;
    }
    work_ += 5 + 3 * std::ssize(multipliers_);
  }
}

void Factoriser::factorise_kernel(EtaFile& inverse) {
  open_rows_.resize(kernel_rows_.size());
  open_columns_.resize(kernel_columns_.size());
  std::iota(open_rows_.begin(), open_rows_.end(), 0);
  std::iota(open_columns_.begin(), open_columns_.end(), 0);
  kernel_pivots_.clear();
  while (!open_columns_.empty()) {
    const auto sparsest =
        std::min_element(open_columns_.begin(), open_columns_.end(), [&](int left, int right) {
          return column_counts_[kernel_columns_[left]] < column_counts_[kernel_columns_[right]];
        });
    const int column = *sparsest;
    open_columns_.erase(sparsest);
    const int row = choose_kernel_row(column);
    if (row == retired) continue;
    kernel_pivots_.push_back({row, column});
    column_of_[kernel_rows_[row]] = columns_[kernel_columns_[column]];
    eliminate({row, column}, inverse);
  }
  // What is left of each column is its part of U, which is solved from the last pivot back.
  std::reverse(kernel_pivots_.begin(), kernel_pivots_.end());
  for (const Pivot pivot : kernel_pivots_) {
    for (int row = 0; row < std::ssize(kernel_rows_); ++row) {
      const double value = cell(row, pivot.column);
      if (value != 0 && row != pivot.row) inverse.push(kernel_rows_[row], value);
    }
    for (const Entry& entry : entries(kernel_columns_[pivot.column])) {
      if (place_in_kernel_[entry.index] == retired) inverse.push(entry.index, entry.value);
    }
    inverse.close(kernel_rows_[pivot.row], cell(pivot.row, pivot.column));
  }
}

}  // namespace stowage::exact::linear
