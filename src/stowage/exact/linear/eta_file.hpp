#pragma once

#include <cstdint>
#include <iterator>
#include <span>
#include <vector>

#include "stowage/exact/linear/linear_program.hpp"

namespace stowage::exact::linear {

/// The inverse of a basis in product form: a list of eliminations, each on one pivot row.
class EtaFile {
 public:
  /// Smaller numbers are taken for the remains of a cancellation.
  static constexpr double negligible = 1e-14;

  void clear() {
    etas_.clear();
    entries_.clear();
  }
  /// Adds an entry, outside the pivot row, to the eta that the next `close` completes.
  void push(int row, double value) { entries_.push_back({row, value}); }
  void close(int row, double pivot) {
    etas_.push_back({row, static_cast<int>(entries_.size()), 1 / pivot});
  }

  /// Multiplies a column by the inverse (FTRAN). Returns the work.
  std::int64_t forward(std::span<double> vector) const;
  /// Multiplies a row by the inverse (BTRAN). Returns the work.
  std::int64_t backward(std::span<double> vector) const;

  std::int64_t size() const { return std::ssize(etas_) + std::ssize(entries_); }

 private:
  struct Eta {
    int row;
    int end;  ///< Of its entries, which start where those of the eta before it end.
    double reciprocal;
  };

  std::vector<Eta> etas_;
  std::vector<Entry> entries_;
};

}  // namespace stowage::exact::linear
