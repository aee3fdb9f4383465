#pragma once

#include <string>
#include <vector>

#include "stowage/solver/experiments/summary.hpp"

namespace stowage {

/// Rows of cells, the first being the headings.
using TextTable = std::vector<std::vector<std::string>>;

/// A row for each method: its name, how it ended, its value, its gap to the lowest bound that any
/// of them proved, and its time.
TextTable comparison_table(const std::vector<Result>& results);

/// Sentences to go under that table: what the gaps refer to, and why a method gave no placement.
std::vector<std::string> comparison_notes(const std::vector<Result>& results);

/// "0.04 ms", "12 ms" or "1.5 s".
std::string duration_text(double seconds);

/// A row for each arm, for people. The first column is its label; the others hold figures.
TextTable summary_table(const Experiment& experiment, const Summary& summary);

/// CSV with a row for each arm. Like `runs_csv` it holds no times, so it is the same everywhere.
std::string summary_csv(const Experiment& experiment, const Summary& summary);

/// CSV of each arm's `success_curve` against evaluations.
std::string success_csv(const Experiment& experiment, const Summary& summary);

/// CSV with a row for each finished run. Its value is empty if it found no placement.
std::string runs_csv(const Experiment& experiment, const Summary& summary);

}  // namespace stowage
