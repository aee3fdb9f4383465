#include "stowage/solver/experiments/statistics.hpp"

#include <algorithm>
#include <cmath>

namespace stowage {
namespace {

double quantile(const std::vector<double>& sorted, double share) {
  const double position = share * static_cast<double>(sorted.size() - 1);
  const auto below = static_cast<std::size_t>(position);
  const std::size_t above = std::min(below + 1, sorted.size() - 1);
  return sorted[below] + (position - static_cast<double>(below)) * (sorted[above] - sorted[below]);
}

}  // namespace

Quartiles quartiles(std::vector<double> sample) {
  if (sample.empty()) return {};
  std::sort(sample.begin(), sample.end());
  return {.lower = quantile(sample, 0.25),
          .median = quantile(sample, 0.5),
          .upper = quantile(sample, 0.75)};
}

Rate rate_of(int successes, int trials) {
  if (trials == 0) return {};
  constexpr double deviations = 1.959964;
  constexpr double squared = deviations * deviations;
  const double share = static_cast<double>(successes) / trials;
  const double centre = (successes + squared / 2) / (trials + squared);
  const double margin =
      deviations * std::sqrt(successes * (1 - share) + squared / 4) / (trials + squared);
  return {.successes = successes,
          .trials = trials,
          .share = share,
          .low = successes == 0 ? 0 : centre - margin,
          .high = successes == trials ? 1 : centre + margin};
}

void Duel::add(double lead) {
  if (lead > 0) {
    ++wins;
  } else if (lead < 0) {
    ++losses;
  } else {
    ++ties;
  }
}

double Duel::chance_of_luck() const {
  // Pascal's triangle, halved at each row so that no number of seeds overflows it.
  std::vector<double> chances{1};
  for (int toss = 0; toss < wins + losses; ++toss) {
    chances.push_back(0);
    for (std::size_t heads = chances.size() - 1; heads > 0; --heads) {
      chances[heads] = (chances[heads] + chances[heads - 1]) / 2;
    }
    chances[0] /= 2;
  }
  double tail = 0;
  for (int heads = wins; heads <= wins + losses; ++heads) tail += chances[heads];
  return tail;
}

}  // namespace stowage
