#pragma once

#include "stowage/genetic/run.hpp"

namespace stowage {

/// Lets `Solver::advance` breed islands on up to `threads` threads. The run stays the same.
genetic::Spread spread_over_threads(int threads);

}  // namespace stowage
