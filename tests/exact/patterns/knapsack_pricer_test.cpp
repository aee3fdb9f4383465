#include "stowage/exact/patterns/knapsack_pricer.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <vector>

#include "stowage/model/random.hpp"

namespace stowage::exact {
namespace {

struct Pricing {
  std::vector<std::vector<std::int64_t>> sizes;
  std::vector<KnapsackPricer::Item> items;
  std::vector<std::int64_t> stock;
  std::vector<std::int64_t> largest;
  std::vector<std::int64_t> capacity;
};

/// Some items are weightless, lose money, or share their stock with the one before.
Pricing random_pricing(Random& random) {
  Pricing pricing;
  const std::int64_t scale = random.chance(0.5) ? 10 : 1'000'003;
  for (int d = random.below(3); d >= 0; --d) {
    pricing.largest.push_back(random.between(0, 4 * scale));
    pricing.capacity.push_back(random.between(pricing.largest.back() / 2, pricing.largest.back()));
  }
  pricing.sizes.resize(8, pricing.largest);
  for (int option = 0; option < 8; ++option) {
    const std::int64_t most = random.chance(0.1) ? 0 : scale;
    for (std::int64_t& size : pricing.sizes[option]) size = random.between(0, most);
    if (option == 0 || random.chance(0.8)) pricing.stock.push_back(random.below(4));
    const auto row = static_cast<int>(pricing.stock.size()) - 1;
    pricing.items.push_back({option, row, random.between(-2, 12) / 3.0, pricing.sizes[option]});
  }
  return pricing;
}

/// Refuses about half of all contents.
bool is_even(const Contents& contents) {
  std::int64_t sum = 0;
  for (const auto& [option, pieces] : contents) sum += (option + 1) * pieces;
  return sum % 2 == 0;
}

/// Tries every quantity of every item from `option` on.
double best_profit(Pricing& pricing, int option, Contents& contents) {
  if (option == std::ssize(pricing.items)) return is_even(contents) ? 0 : -1e9;
  double best = best_profit(pricing, option + 1, contents);
  const KnapsackPricer::Item& item = pricing.items[option];
  const std::vector<std::int64_t> capacity = pricing.capacity;
  const std::int64_t stock = pricing.stock[item.row];
  for (std::int64_t pieces = 1; pieces <= stock; ++pieces) {
    for (std::size_t d = 0; d < capacity.size(); ++d) pricing.capacity[d] -= item.size[d];
    if (*std::min_element(pricing.capacity.begin(), pricing.capacity.end()) < 0) break;
    --pricing.stock[item.row];
    contents.push_back({option, pieces});
    best = std::max(best, static_cast<double>(pieces) * item.profit +
                              best_profit(pricing, option + 1, contents));
    contents.pop_back();
  }
  pricing.capacity = capacity;
  pricing.stock[item.row] = stock;
  return best;
}

TEST_CASE(
    "The pricer finds the best allowed contents at any resolution, and bounds them if it is "
    "stopped") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(Random::mix(seed, 74));
    Pricing pricing = random_pricing(random);
    Contents none;
    const double optimum = best_profit(pricing, 0, none);

    std::vector<double> rents(pricing.largest.size());
    for (double& rent : rents) rent = random.fraction();
    KnapsackPricer::Tuning tuning(rents, pricing.largest);
    KnapsackPricer pricer(std::int64_t{8} << random.below(16));
    pricer.prepare(pricing.items, pricing.stock, pricing.largest, tuning);
    pricer.begin(pricing.capacity, 0, is_even);
    pricer.search(100);
    CHECK(pricer.finish(3).bound >= optimum);

    pricer.begin(pricing.capacity, 0, is_even);
    REQUIRE(pricer.search(1'000'000'000));
    const KnapsackPricer::Answer answer = pricer.finish(3);
    double profit = 0;
    for (const auto& [option, pieces] : answer.found.empty() ? none : answer.found.front()) {
      profit += static_cast<double>(pieces) * pricing.items[option].profit;
    }
    CHECK(profit == doctest::Approx(optimum));
    CHECK(answer.bound >= optimum);
    CHECK(answer.bound == doctest::Approx(optimum));
  }
}

}  // namespace
}  // namespace stowage::exact
