#pragma once

#include "stowage/model/instance.hpp"

namespace stowage::exact {

/// The share of the time that `BranchAndPrice` deserves on the instance, from 0 (do not start it)
/// to 1. It is high where warehouses hold few pieces each. It reads each unit and warehouse once.
double pattern_suitability(const Instance& instance);

}  // namespace stowage::exact
