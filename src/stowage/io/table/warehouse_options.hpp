#pragma once

#include <string>
#include <vector>

#include "stowage/io/table/read_options.hpp"
#include "stowage/model/problem.hpp"

namespace stowage::io {

/// Lays the capacities, conditions and horizon of `options` over `problem`. Throws InputError for
/// a dimension that it lacks, or a measure that does not convert.
void apply_warehouse_options(Problem& problem, const ReadOptions& options);

/// Every condition that a unit needs, in order of appearance.
std::vector<std::string> needed_conditions(const Problem& problem);

/// Whether a warehouse of `problem` offers `condition`.
bool is_offered(const Problem& problem, const std::string& condition);

}  // namespace stowage::io
