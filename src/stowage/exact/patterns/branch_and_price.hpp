#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "stowage/exact/patterns/column_generation.hpp"
#include "stowage/exact/patterns/pattern_model.hpp"
#include "stowage/exact/search.hpp"

namespace stowage::exact {

/// Branch and price: branch and bound with the linear program over patterns at each node.
///
/// Two trees take turns, and each alone is complete. One dives: it fixes or forbids whole patterns,
/// and goes back to the node with the fewest discrepancies. The other proves: it first branches on
/// the pieces stored and the warehouses used, and goes back to the node with the highest bound.
class BranchAndPrice final : public Search {
 public:
  /// `model` must outlive it. `prices` are a first guess.
  BranchAndPrice(const PatternModel& model, const Prices& prices, std::int64_t memory_bytes);
  BranchAndPrice(const BranchAndPrice&) = delete;
  BranchAndPrice& operator=(const BranchAndPrice&) = delete;

  double progress() const override;

 private:
  static constexpr int root = -1;

  /// One step down a tree.
  struct Branch {
    enum class Kind : std::uint8_t { fix, forbid, at_least, at_most };

    int parent = root;
    Kind kind = Kind::fix;
    int index = 0;  ///< Of a pattern, or of a range of the residual.
    std::int64_t amount = 0;
  };

  struct Node {
    int branch = root;
    std::int64_t bound = unlimited;
    int discrepancies = 0;
    int depth = 0;
    double share = 1;  ///< Of the whole tree.
    std::shared_ptr<const RestrictedMaster::WarmStart> start{};
    double parent_objective = 0;
    double distance = 0;  ///< How far its branch moves a total from the parent's solution.
  };

  /// What branching on a total has cost the bound, for each whole step.
  struct PseudoCost {
    double sum = 0;
    int count = 0;
  };

  struct Tree {
    bool dives = false;
    std::vector<Node> open{};  ///< A heap.
    /// The highest bound of the nodes that could be neither closed nor split.
    std::int64_t unresolved = -unlimited;
    std::int64_t work = 0;
    double closed = 0;

    bool later(const Node& one, const Node& other) const;
    void push(const Node& node);
    Node pop();
  };

  Stop advance(Incumbent& incumbent) override;
  std::int64_t cutoff(const Incumbent& incumbent) const;
  Stop choose_node(Incumbent& incumbent);
  bool has_had_its_turn(const Incumbent& incumbent) const;
  void enter(const Node& node, Incumbent& incumbent);
  void conclude(Incumbent& incumbent);
  void keep_warm_start();
  void learn_pseudo_cost(Incumbent& incumbent);
  double pseudo_cost(int range, bool up) const;
  bool branch_on_total(Incumbent& incumbent);
  bool branch_on_pattern(Incumbent& incumbent);
  Node child(const Node& parent, Branch branch, bool discrepancy);
  Residual residual_at(const Node& node) const;
  std::vector<Pattern> fixed_at(const Node& node) const;
  void report_bound(Incumbent& incumbent);

  const PatternModel* model_;
  std::int64_t memory_left_;
  ColumnGeneration generation_;
  std::deque<Branch> branches_;
  std::deque<RestrictedMaster::SharedPattern> patterns_;
  std::shared_ptr<const RestrictedMaster::WarmStart> root_start_;
  std::int64_t root_bound_ = 0;
  std::array<Tree, 2> trees_;
  Tree* tree_ = trees_.data();
  std::optional<Node> node_;                             ///< The one that is being solved.
  std::vector<std::array<PseudoCost, 2>> pseudo_costs_;  ///< By range: down, then up.
  bool first_dive_ = true;
};

}  // namespace stowage::exact
