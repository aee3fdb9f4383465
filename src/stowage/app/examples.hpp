#pragma once

#include <vector>

#include "stowage/io/problem/reading.hpp"

namespace stowage::app {

/// The problems of assets/examples. The page opens on the first.
const std::vector<io::Reading>& examples();

}  // namespace stowage::app
