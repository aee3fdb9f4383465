#pragma once

#include <optional>

#include "stowage/app/application.hpp"

/// The population of the generation on show. `chosen` is a row of its snapshot; each chart fills
/// the space that is left, and returns the row that was clicked.
namespace stowage::ui {

/// A heat map of genomes by genes, fittest first.
std::optional<std::size_t> draw_population_map(const app::Playback& playback, std::size_t chosen);

/// Each genome's load against its value, with the capacity and the optimum.
std::optional<std::size_t> draw_load_chart(app::Application& application, std::size_t chosen);

}  // namespace stowage::ui
