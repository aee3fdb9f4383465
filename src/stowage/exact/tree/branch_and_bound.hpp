#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "stowage/exact/identical_units.hpp"
#include "stowage/exact/relaxation/simplex.hpp"
#include "stowage/exact/search.hpp"
#include "stowage/exact/tree/packing.hpp"
#include "stowage/exact/tree/subproblem.hpp"

namespace stowage::exact {

/// Depth-first branch and bound on how many pieces of each unit are stored.
///
/// Identical units are merged and the warehouses pooled, so the tree has no symmetry from either.
/// Where the pieces go is a separate search, made only for selections that would be the new best.
class BranchAndBound final : public Search {
 public:
  static constexpr Features features = plain_features;

  BranchAndBound(const Instance& instance, std::int64_t memory_bytes);
  BranchAndBound(const BranchAndBound&) = delete;
  BranchAndBound& operator=(const BranchAndBound&) = delete;

  double progress() const override { return explored_; }

 private:
  /// A subtree that is yet to be searched.
  struct OpenNode {
    std::size_t mark = 0;
    Branch restriction{};
    Simplex::Basis basis{};
    std::int64_t bound = 0;    ///< Its own.
    std::int64_t highest = 0;  ///< Of it and all that have waited longer.
    double share = 0;          ///< Of the whole tree.
  };

  enum class Phase : std::uint8_t { relaxing, packing, backtracking };

  Stop advance(Incumbent& incumbent) override;
  void relax(Incumbent& incumbent);
  void conclude(Incumbent& incumbent);
  std::optional<Branch> fractional_branch() const;
  void try_whole_solution(Incumbent& incumbent);
  Packing::Outcome pack_briefly(const std::vector<std::int64_t>& pieces);
  void pack_committed(Incumbent& incumbent);
  void branch_on_whole_solution();
  void branch(const Branch& restriction);
  void enter(const Branch& restriction);
  Stop backtrack(Incumbent& incumbent);

  IdenticalUnits identical_;
  Instance merged_;
  std::vector<double> surrogate_weights_;
  std::size_t most_open_nodes_;
  Subproblem subproblem_;
  Simplex simplex_;
  LagrangianBound lagrangian_;
  Packing packing_;

  Phase phase_ = Phase::relaxing;
  std::int64_t bound_ = unlimited;
  double share_ = 1;
  double explored_ = 0;
  std::vector<Simplex::Share> solution_;
  /// Entries past `waiting_` are kept for their memory.
  std::vector<OpenNode> open_nodes_;
  std::size_t waiting_ = 0;
};

}  // namespace stowage::exact
