#pragma once

#include "stowage/model/instance.hpp"

namespace stowage::exact {

/// The share of the time that `PatternSearch` deserves on the instance, from 0 (do not start it) to
/// 1. It is quick to compute.
double pattern_suitability(const Instance& instance);

/// The part of that time that goes to branch and price. It is high where a warehouse holds few
/// pieces.
double branching_share(const Instance& instance);

}  // namespace stowage::exact
