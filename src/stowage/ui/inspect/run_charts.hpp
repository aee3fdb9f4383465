#pragma once

#include "stowage/app/playback/playback.hpp"

/// The population over all generations. Each chart fills the space that is left.
namespace stowage::ui {

/// Diversity, and similarity against the guard's limit, with redone generations marked.
void draw_diversity_chart(const app::Playback& playback);

/// How often each unit is chosen, generation by generation.
void draw_frequency_map(const app::Playback& playback);

}  // namespace stowage::ui
