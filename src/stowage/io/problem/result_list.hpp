#pragma once

#include <string>
#include <vector>

#include "stowage/io/problem/result_file.hpp"

namespace stowage::io {

/// A JSON list of what `write_result` writes, as `compare --json` prints it.
std::string write_results(const Problem& problem, const std::vector<Result>& results);

}  // namespace stowage::io
