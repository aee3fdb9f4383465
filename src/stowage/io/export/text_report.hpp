#pragma once

#include <string>

#include "stowage/model/problem.hpp"
#include "stowage/model/result.hpp"

namespace stowage::io {

/// The paper's report for a terminal: what is stored, the totals, why the method stopped and how
/// far the value can be from the optimum.
std::string write_text_report(const Problem& problem, const Result& result);

}  // namespace stowage::io
