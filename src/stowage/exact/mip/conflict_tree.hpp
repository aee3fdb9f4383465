#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "stowage/exact/mip/conflict_graph.hpp"
#include "stowage/exact/mip/tree_search.hpp"

namespace stowage::exact::mip {

/// Depth-first search of a knapsack with conflicts. Each node divides the items that are left into
/// cliques, of which a solution takes one item each, and puts a price on the capacity (after
/// Bettinelli, Cacchiani and Malaguti, 2017, and Coniglio, Furini and San Segundo, 2021).
class ConflictTree final : public TreeSearch {
 public:
  /// `model` must outlive it.
  ConflictTree(const Model& model, ConflictGraph graph, std::int64_t cutoff);

  std::optional<Values> advance() override;

  bool finished() const override { return depth_ < 0; }
  bool has_solved_root() const override { return true; }
  std::int64_t bound() const override;
  double progress() const override;
  std::int64_t work() const override { return work_; }

 private:
  /// An item to add next, with the items before it left out.
  struct Child {
    int item;
    double bound;  ///< On what it and the later items add.
    double later;  ///< The same, even if it is left out.
  };

  struct Node {
    std::vector<std::uint64_t> candidates;
    std::vector<Child> children;  ///< The next one is last.
    std::int64_t value = 0;
    std::int64_t room = 0;
    double price = 0;
    int item = 0;  ///< The one that was added last.
  };

  /// The Lagrangian bound at one price is `value + price * spare`.
  struct Line {
    double value;
    double spare;
  };

  struct Member {
    double value;
    double weight;
    int item;
    int clique;
  };

  double needed(const Node& node) const;
  void partition(Node& node);
  void join(Node& node, int item, int clique);
  Line evaluate_price(const Node& node, double price);
  void find_price(Node& node);
  void expand(Node& node);
  Values solution() const;

  const Model* model_;
  ConflictGraph graph_;
  std::vector<Node> nodes_;  ///< By depth.
  int depth_ = 0;
  std::int64_t best_sum_ = 0;  ///< The cutoff, as a sum of the items' values.
  double total_value_ = 0;
  double root_child_bound_ = 0;
  std::size_t root_children_ = 0;

  std::vector<Member> members_;  ///< By clique.
  std::vector<int> clique_of_;   ///< By item.
  std::vector<double> gains_;    ///< By clique.
  std::vector<std::uint64_t> uncovered_;
  std::vector<std::uint64_t> joiners_;
  std::int64_t work_ = 0;
};

}  // namespace stowage::exact::mip
