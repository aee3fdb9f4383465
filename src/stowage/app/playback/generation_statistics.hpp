#pragma once

#include <span>

#include "stowage/app/playback/history.hpp"
#include "stowage/genetic/island_state.hpp"

namespace stowage::app {

/// One island's generation in figures. Its `seconds` are left at 0.
Sample statistics_of(const genetic::IslandState& state);

/// Adds a generation to `history`, from the figures of each of its islands.
void add_generation(History& history, std::span<const Sample> islands, double seconds);

}  // namespace stowage::app
