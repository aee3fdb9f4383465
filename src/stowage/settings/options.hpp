#pragma once

#include <array>

#include "stowage/settings/methods.hpp"
#include "stowage/settings/table.hpp"

/// The options of each choice, in the order of its enumeration.
namespace stowage::options {

inline constexpr auto methods = [] {
  std::array<Setting::Option, method_table.size()> options{};
  for (const MethodInfo& row : method_table) {
    options.at(static_cast<std::size_t>(row.method)) = {row.name, row.label, row.help};
  }
  return options;
}();

inline constexpr auto selections = std::to_array<Setting::Option>({
    {"threshold", "Threshold", "Genomes at or above a fitness threshold pair up, fittest first."},
    {"roulette", "Roulette", "A genome's chance is in proportion to its fitness."},
    {"rank", "Rank", "A genome's chance falls in equal steps from the fittest to the least fit."},
    {"tournament", "Tournament", "The fittest of a few genomes drawn at random wins."},
    {"random", "Random", "Every genome has the same chance, as a control."},
});

inline constexpr auto crossovers = std::to_array<Setting::Option>({
    {"one-point", "One-point", "The genes after one random cut are swapped."},
    {"multi-point", "Multi-point", "Every second part between several cuts is swapped."},
    {"uniform", "Uniform", "Each gene is swapped with a chance of 50%."},
});

inline constexpr auto mutations = std::to_array<Setting::Option>({
    {"reverse-and-flip", "Reverse and flip", "Reverses a segment, then adds or removes one unit."},
    {"flip-one", "Flip one gene", "Adds or removes one unit."},
    {"flip-each", "Flip each gene", "Flips each gene with a small chance."},
    {"swap", "Swap", "Two genes change places."},
    {"scramble", "Scramble", "Shuffles a segment."},
    {"inversion", "Inversion", "Reverses a segment."},
});

inline constexpr auto overloads = std::to_array<Setting::Option>({
    {"drop", "Drop", "An overloaded child is dropped, and a mutation that overloads is undone."},
    {"penalise", "Penalise", "An overloaded child is kept, with less fitness."},
    {"repair", "Repair",
     "An overloaded child loses its least valuable units for their size until it fits."},
});

inline constexpr auto mutation_sources = std::to_array<Setting::Option>({
    {"children", "Children", "Each child may be mutated after crossover."},
    {"population", "Population", "Any current genome, however weak, may add a mutated copy."},
});

inline constexpr auto survivors = std::to_array<Setting::Option>({
    {"generational", "Generational", "The children replace all parents except the elite."},
    {"steady-state", "Steady state", "Each child at once replaces the least fit genome."},
    {"mu-plus-lambda", "Mu + lambda", "The fittest of the parents and children together survive."},
    {"crowding", "Deterministic crowding",
     "A child replaces the parent that it is more like, if it is at least as fit."},
});

inline constexpr auto schedules = std::to_array<Setting::Option>({
    {"constant", "Constant", "The rate never changes."},
    {"linear", "Linear", "The rate changes by the same amount in each generation."},
    {"exponential", "Exponential", "The rate changes by the same factor in each generation."},
});

}  // namespace stowage::options
