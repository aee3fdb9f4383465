#include "stowage/solver/spread.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace stowage {

Spread spread_over_threads(int threads) {
  if (threads <= 1) return {};
  return [threads](int count, const std::function<void(int)>& task) {
    std::atomic<int> next = 0;
    const auto work = [&] {
      for (int index = next++; index < count; index = next++) task(index);
    };
    std::vector<std::future<void>> others(std::max(std::min(threads, count) - 1, 0));
    for (auto& other : others) other = std::async(std::launch::async, work);
    work();
    for (auto& other : others) other.get();
  };
}

}  // namespace stowage
