#pragma once

#include <functional>

#include "stowage/solver/experiments/trial.hpp"

namespace stowage {

/// Told how many trials have finished. Returns false to cancel the rest.
using BatchWatcher = std::function<bool(int finished)>;

/// Runs a batch's trials on `threads` threads. `watch` is called on the calling thread about ten
/// times a second. Throws the first error that a trial meets.
void run_on_threads(const Problem& problem, Batch& batch, int threads,
                    const BatchWatcher& watch = {});

}  // namespace stowage
