#pragma once

#include <vector>

namespace stowage::exact {

/// The indices of `keys` from the largest key down. Equal keys keep their order, so the result is
/// the same with every standard library.
std::vector<int> rank_descending(const std::vector<double>& keys);

}  // namespace stowage::exact
