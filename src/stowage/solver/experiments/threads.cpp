#include "stowage/solver/experiments/threads.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>

namespace stowage {
namespace {

/// What the threads share. Each outcome is written by one thread alone.
struct Queue {
  const Problem& problem;
  Batch& batch;
  std::atomic<int> next = 0;
  std::atomic<int> finished = 0;
  std::atomic<bool> cancelled = false;
};

void work_through(Queue& queue) {
  constexpr double slice = 0.02;
  try {
    for (int index = queue.next++; index < queue.batch.size() && !queue.cancelled;
         index = queue.next++) {
      TrialRun run(queue.problem, queue.batch.trials[index]);
      std::optional<Outcome>& outcome = queue.batch.outcomes[index];
      while (!outcome && !queue.cancelled) outcome = run.advance(slice);
      ++queue.finished;
    }
  } catch (...) {
    queue.cancelled = true;
    throw;
  }
}

}  // namespace

void run_on_threads(const Problem& problem, Batch& batch, int threads, const BatchWatcher& watch) {
  Queue queue{.problem = problem, .batch = batch};
  std::vector<std::future<void>> workers(std::min(std::max(threads, 1), batch.size()));
  for (auto& worker : workers) {
    worker = std::async(std::launch::async, work_through, std::ref(queue));
  }
  for (auto& worker : workers) {
    do {
      if (watch && !watch(queue.finished)) queue.cancelled = true;
    } while (worker.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready);
    worker.get();
  }
}

}  // namespace stowage
