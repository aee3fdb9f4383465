#pragma once

#include <vector>

#include "stowage/model/instance.hpp"

namespace stowage {

/// For each warehouse, the first one that nothing in the instance tells apart from it, perhaps
/// itself. Their contents can be exchanged without changing whether a placement fits, or its value.
std::vector<int> first_identical_warehouses(const Instance& instance);

}  // namespace stowage
