#pragma once

#include "stowage/app/playback/playback.hpp"

/// One genome of the generation on show. `chosen` is its row in the snapshot, which a slider here
/// changes too.
namespace stowage::ui {

/// Each gain along its line of descent, with the operators behind it.
void draw_ancestry(const app::Playback& playback, std::size_t& chosen);

/// What it stores where.
void draw_genome_placement(const app::Playback& playback, std::size_t& chosen);

}  // namespace stowage::ui
