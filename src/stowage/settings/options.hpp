#pragma once

#include <array>

#include "stowage/settings/table.hpp"

/// The options of each choice, in the order of its enumeration.
namespace stowage::options {

inline constexpr auto methods = std::to_array<Setting::Option>({
    {"auto", "Auto", "The best answer in the time allowed, with a proof where one is cheap."},
    {"paper", "Paper", "The genetic algorithm of Mamedova and Khizhnyakova."},
    {"classic", "Classic", "The textbook genetic algorithm, for experiments."},
    {"hybrid", "Hybrid", "The strongest genetic algorithm here, guided by exact methods."},
    {"greedy", "Greedy", "Takes the units with the most value for their size first."},
    {"dp", "Dynamic programming", "Proves the optimum by building on partial loads."},
    {"branch-and-bound", "Branch and bound", "Proves the optimum by ruling out whole branches."},
    {"brute-force", "Brute force", "Tries every placement."},
});

inline constexpr auto selections = std::to_array<Setting::Option>({
    {"threshold", "Threshold", "Genomes at or above a fitness threshold pair up, fittest first."},
    {"roulette", "Roulette", "A genome's chance is in proportion to its fitness."},
    {"rank", "Rank", "A genome's chance falls in equal steps from the fittest to the least fit."},
    {"tournament", "Tournament", "The fittest of a few genomes drawn at random wins."},
    {"random", "Random", "Every genome has the same chance, as a control."},
});

inline constexpr auto crossovers = std::to_array<Setting::Option>({
    {"one-point", "One-point", "The parents trade all genes after one cut."},
    {"multi-point", "Multi-point", "The parents trade every other stretch between several cuts."},
    {"uniform", "Uniform", "The parents trade each gene on the toss of a coin."},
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
    {"penalise", "Penalise", "An overloaded child lives on with less fitness."},
    {"repair", "Repair", "An overloaded child loses its least rewarding units until it fits."},
});

}  // namespace stowage::options
