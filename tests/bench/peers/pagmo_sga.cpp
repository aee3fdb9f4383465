// pagmo_sga GENERATIONS < PROBLEM: pagmo's simple GA on a 0-1 problem given as "count capacity" and
// then "value weight" lines. It prints its evaluations and its seconds.
#include <chrono>
#include <iostream>
#include <pagmo/algorithms/sga.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <string>

namespace {

using pagmo::vector_double;

struct Knapsack {
  vector_double values;
  vector_double weights;
  double capacity = 0;

  /// pagmo minimises. Any overload is worse than an empty warehouse, and less is better than more.
  vector_double fitness(const vector_double& genome) const {
    double value = 0;
    double weight = 0;
    for (std::size_t gene = 0; gene < genome.size(); ++gene) {
      value += genome[gene] * values[gene];
      weight += genome[gene] * weights[gene];
    }
    return {weight <= capacity ? -value : weight - capacity};
  }

  std::pair<vector_double, vector_double> get_bounds() const {
    return {vector_double(values.size(), 0), vector_double(values.size(), 1)};
  }
  std::size_t get_nix() const { return values.size(); }
};

}  // namespace

int main(int /*count*/, char** arguments) {
  std::size_t units = 0;
  Knapsack knapsack;
  std::cin >> units >> knapsack.capacity;
  while (knapsack.values.size() < units)
    std::cin >> knapsack.values.emplace_back() >> knapsack.weights.emplace_back();

  // Its mutation draws a gene afresh, which flips it only every second time.
  const double gene_rate = 2.0 / static_cast<double>(units);
  const pagmo::sga algorithm(std::stoi(arguments[1]), 0.9, 1, gene_rate, 1, 3, "single", "uniform",
                             "tournament", 1);
  const auto start = std::chrono::steady_clock::now();
  const pagmo::population population = algorithm.evolve(pagmo::population(knapsack, 100, 1));
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::cout << population.get_problem().get_fevals() << ' ' << seconds.count() << '\n';
}
