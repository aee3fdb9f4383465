#pragma once

#include <functional>

namespace stowage {

/// Calls `task` with each index below `count`, on any threads, and returns when all are done.
using Spread = std::function<void(int count, const std::function<void(int)>& task)>;

/// Lets `Solver::advance` run islands, or the searches of `auto`, on up to `threads` threads. The
/// run stays the same.
Spread spread_over_threads(int threads);

}  // namespace stowage
