#include "stowage/exact/mip/conflict_graph.hpp"

#include <algorithm>
#include <iterator>

#include "stowage/model/decimal.hpp"

namespace stowage::exact::mip {
namespace {

constexpr int most_conflict_items = 5000;

bool is_clique(const Model::Row& row) {
  return row.most == 1 && std::all_of(row.terms.begin(), row.terms.end(),
                                      [](const Term& term) { return term.coefficient == 1; });
}

bool is_packing(const Model::Row& row) {
  return row.least <= 0 && row.most >= 0 &&
         std::all_of(row.terms.begin(), row.terms.end(),
                     [](const Term& term) { return term.coefficient > 0; });
}

bool is_dense_knapsack(const Model& model) {
  constexpr double least_density = 0.07;
  const auto is_binary = [](Range range) { return range == Range{0, 1}; };
  if (model.size() > most_conflict_items) return false;
  if (!std::all_of(model.ranges.begin(), model.ranges.end(), is_binary)) return false;
  if (!std::all_of(model.rows.begin(), model.rows.end(), is_packing)) return false;
  const auto cliques = std::count_if(model.rows.begin(), model.rows.end(), is_clique);
  // A large clique counts as one, as the relaxation handles that well.
  return std::ssize(model.rows) - cliques <= 1 && cliques > model.size() &&
         static_cast<double>(cliques) >= least_density * model.size() * (model.size() - 1) / 2;
}

void list_items(const Model& model, ConflictGraph& graph) {
  for (int variable = 0; variable < model.size(); ++variable) {
    graph.items.push_back({model.variables[variable].objective, 0, variable});
  }
  const auto knapsack = std::find_if_not(model.rows.begin(), model.rows.end(), is_clique);
  if (knapsack != model.rows.end()) {
    graph.capacity = knapsack->most;
    for (const Term& term : knapsack->terms) graph.items[term.variable].weight = term.coefficient;
  }
  std::erase_if(graph.items,
                [&](const auto& item) { return item.value <= 0 || item.weight > graph.capacity; });
  std::sort(graph.items.begin(), graph.items.end(), [](const auto& left, const auto& right) {
    const Wide difference = Wide{left.value} * right.weight - Wide{right.value} * left.weight;
    return difference != 0 ? difference > 0 : left.variable < right.variable;
  });
}

}  // namespace

std::optional<ConflictGraph> dense_conflict_graph(const Model& model) {
  if (!is_dense_knapsack(model)) return std::nullopt;
  ConflictGraph graph;
  list_items(model, graph);
  std::vector<int> item_of(model.size(), Model::none);
  for (int item = 0; item < std::ssize(graph.items); ++item) {
    item_of[graph.items[item].variable] = item;
  }
  graph.words = static_cast<int>(graph.items.size()) / 64 + 1;
  graph.bits.assign(graph.items.size() * graph.words, 0);
  for (const Model::Row& row : model.rows) {
    if (!is_clique(row)) continue;
    for (const Term& first : row.terms) {
      for (const Term& second : row.terms) {
        const int item = item_of[first.variable];
        const int other = item_of[second.variable];
        if (item == Model::none || other == Model::none || item == other) continue;
        graph.bits[item * graph.words + other / 64] |= std::uint64_t{1} << (other % 64);
      }
    }
  }
  return graph;
}

}  // namespace stowage::exact::mip
