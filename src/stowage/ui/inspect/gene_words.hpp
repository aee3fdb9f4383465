#pragma once

#include <string>

#include "stowage/app/playback/snapshot.hpp"

/// How genes and genomes are named in the Inspect view.
namespace stowage::ui {

/// Whether each gene is a whole unit of the list, so that the two can be numbered alike.
bool genes_are_units(const genetic::Encoding& encoding);

/// "Salmon", or "Sand × 4" for a lot of several pieces.
std::string gene_name(const Problem& problem, const genetic::Encoding& encoding, int gene);

/// The name, what the lot is worth and weighs, and on a line of its own where `genome` puts it.
std::string gene_read_out(const Problem& problem, const genetic::Encoding& encoding,
                          genetic::ConstGenome genome, int gene);

/// "Genome 3", or "Genome 3 of island 2".
std::string genome_name(const app::Snapshot& snapshot, std::size_t row);

}  // namespace stowage::ui
