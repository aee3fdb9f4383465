#pragma once

#include <cstdint>
#include <vector>

#include "stowage/exact/relaxation/simplex.hpp"
#include "stowage/local/options.hpp"

namespace stowage::hybrid {

/// Finds what a step of each capacity is worth when pieces may be cut and rules are left aside. The
/// prices only guide a search, so they need not be exact.
class CapacityPrices {
 public:
  /// `options` must outlive it.
  explicit CapacityPrices(const local::Options& options);

  /// A slice of work. False once there is no more to gain.
  bool step(std::int64_t work);
  /// By warehouse, then dimension.
  std::vector<double> prices() const;

 private:
  std::vector<int> pool_of_;  ///< By warehouse.
  exact::Program program_;
  exact::Simplex simplex_;
  std::int64_t work_ = 0;
};

}  // namespace stowage::hybrid
