#pragma once

#include "stowage/model/placement.hpp"

namespace stowage {

/// `placement`, which fits, rearranged to move less cargo from where `earlier` had it: among
/// identical units it takes those that `earlier` took, and it leaves pieces in their warehouses if
/// the rest then still fit. Its value stays the same.
Placement kept_close(const Instance& instance, const Placement& placement,
                     const Placement& earlier);

}  // namespace stowage
