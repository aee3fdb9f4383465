#pragma once

#include <vector>

#include "stowage/settings/settings.hpp"

namespace stowage {

/// Up to `count` different settings to race against `current`, from near neighbours to strangers.
/// They keep its method, islands, batches and stops, and follow from its seed.
std::vector<Settings> draw_candidates(const Settings& current, int count);

}  // namespace stowage
