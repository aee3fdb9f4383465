#include "stowage/exact/linear/eta_file.hpp"

#include <cmath>

namespace stowage::exact::linear {

std::int64_t EtaFile::forward(std::span<double> vector) const {
  std::int64_t work = 2 * std::ssize(etas_);
  int begin = 0;
  for (const Eta& eta : etas_) {
    if (std::abs(vector[eta.row]) > negligible) {
      const double factor = vector[eta.row] * eta.reciprocal;
      vector[eta.row] = factor;
      for (int at = begin; at < eta.end; ++at) {
        vector[entries_[at].index] -= factor * entries_[at].value;
      }
      work += 8 + eta.end - begin;
    } else {
      vector[eta.row] = 0;
    }
    begin = eta.end;
  }
  return work;
}

std::int64_t EtaFile::backward(std::span<double> vector) const {
  for (auto index = std::ssize(etas_) - 1; index >= 0; --index) {
    const Eta& eta = etas_[index];
    double sum = vector[eta.row];
    for (int at = index > 0 ? etas_[index - 1].end : 0; at < eta.end; ++at) {
      sum -= vector[entries_[at].index] * entries_[at].value;
    }
    vector[eta.row] = sum * eta.reciprocal;
  }
  return 5 * std::ssize(etas_) + std::ssize(entries_);
}

}  // namespace stowage::exact::linear
