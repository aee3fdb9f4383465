#include "stowage/exact/tree/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>

#include "stowage/exact/relaxation/relaxation.hpp"

namespace stowage::exact {
namespace {

constexpr double whole_tolerance = 1e-6;

/// The whole number from 0 to `most` that is nearest to `pieces`.
std::int64_t nearest_whole(double pieces, std::int64_t most) {
  if (!(pieces > 0)) return 0;
  return pieces >= static_cast<double>(most)
             ? most
             : std::min(most, static_cast<std::int64_t>(std::nearbyint(pieces)));
}

std::int64_t open_pieces(const Program& program, int option) {
  return program.decisions()[program.options()[option].decision].pieces;
}

}  // namespace

BranchAndBound::BranchAndBound(const Instance& instance, std::int64_t memory_bytes)
    : identical_(instance),
      merged_(identical_.merged()),
      surrogate_weights_(surrogate_weights(merged_)),
      subproblem_(merged_),
      simplex_(subproblem_.program()),
      packing_(merged_) {
  const std::int64_t rows = subproblem_.program().rows();
  // Its basis, and its entry in a list that doubles as it grows.
  const std::int64_t open_node_bytes = 8 * (rows + 4) * (rows + 4) + 500;
  most_open_nodes_ =
      static_cast<std::size_t>(std::min<std::int64_t>(memory_bytes / open_node_bytes, 1 << 22));
  spend(std::int64_t{400} * instance.units);
}

Stop BranchAndBound::advance(Incumbent& incumbent) {
  spend(20);
  if (bound_ <= incumbent.cutoff()) phase_ = Phase::backtracking;
  switch (phase_) {
    case Phase::relaxing: relax(incumbent); break;
    case Phase::packing: pack_committed(incumbent); break;
    case Phase::backtracking: return backtrack(incumbent);
  }
  return waiting_ > most_open_nodes_ ? Stop::memory : Stop::running;
}

void BranchAndBound::relax(Incumbent& incumbent) {
  const Program& program = subproblem_.program();
  spend(iteration_work(program));
  if (subproblem_.overloaded()) {
    phase_ = Phase::backtracking;
  } else if (!simplex_.iterate(program)) {
    bound_ = std::min(bound_, safe_bound(program, simplex_, lagrangian_));
    incumbent.tighten(std::max(bound_, waiting_ == 0 ? bound_ : open_nodes_[waiting_ - 1].highest));
    if (bound_ > incumbent.cutoff()) conclude(incumbent);
  }
}

/// Decides what to do with a node whose relaxation is solved and promises a better placement.
void BranchAndBound::conclude(Incumbent& incumbent) {
  const Program& program = subproblem_.program();
  spend(program.sweep_work());
  const std::size_t mark = subproblem_.mark();
  subproblem_.fix_by_reduced_cost(lagrangian_, incumbent.cutoff() + 1);
  const bool hopeless = subproblem_.overloaded() ||
                        (merged_.warehouses > 1 &&
                         pack_briefly(subproblem_.stored()) == Packing::Outcome::impossible);
  if (hopeless) {
    phase_ = Phase::backtracking;
    return;
  }
  if (program.open().empty()) {
    bound_ = program.committed_value();
    packing_.begin(subproblem_.stored());
    phase_ = Phase::packing;
    return;
  }
  if (subproblem_.mark() > mark) {
    simplex_.resume(program);
    if (simplex_.iterate(program)) return;
  }
  simplex_.solution(program, solution_);
  std::erase_if(solution_, [&](const Simplex::Share& share) {
    return !program.options()[share.option].allowed;
  });
  if (const auto restriction = fractional_branch()) return branch(*restriction);
  try_whole_solution(incumbent);
  if (bound_ > incumbent.cutoff()) branch_on_whole_solution();
}

/// Rounds the fraction that takes the most room, to the nearer side first.
std::optional<Branch> BranchAndBound::fractional_branch() const {
  const Program& program = subproblem_.program();
  std::optional<Branch> best;
  double best_score = -1;
  for (const auto& [option, pieces] : solution_) {
    const int unit = program.options()[option].unit;
    const std::int64_t most = open_pieces(program, option);
    if (unit == Program::left_out || !(pieces > 0 && pieces < static_cast<double>(most))) continue;
    const std::int64_t whole = nearest_whole(pieces, most);
    const double excess = pieces - static_cast<double>(whole);
    const double score = surrogate_weights_[unit] * std::abs(excess);
    if (std::abs(excess) < whole_tolerance || score <= best_score) continue;
    best = Branch{option, excess < 0, whole};
    best_score = score;
  }
  return best;
}

void BranchAndBound::try_whole_solution(Incumbent& incumbent) {
  const Program& program = subproblem_.program();
  std::vector<std::int64_t> pieces = subproblem_.stored();
  std::int64_t value = program.committed_value();
  for (const Simplex::Share& share : solution_) {
    const Program::Option& option = program.options()[share.option];
    if (option.unit == Program::left_out) continue;
    const std::int64_t whole = nearest_whole(share.pieces, open_pieces(program, share.option));
    pieces[option.unit] += whole;
    value += option.value * whole;
  }
  if (value > incumbent.cutoff() && pack_briefly(pieces) == Packing::Outcome::packed) {
    incumbent.offer(identical_.deal(packing_.placement()));
  }
}

Packing::Outcome BranchAndBound::pack_briefly(const std::vector<std::int64_t>& pieces) {
  const std::int64_t per_unit = 10 + 4 * merged_.warehouses * merged_.dimensions;
  packing_.begin(pieces);
  spend(merged_.units * std::int64_t{5} + packing_.search(per_unit * (50 + 3 * merged_.units)));
  return packing_.outcome();
}

/// At a leaf, the packing must be found or refuted, however long that takes.
void BranchAndBound::pack_committed(Incumbent& incumbent) {
  spend(packing_.search(slice));
  if (packing_.outcome() == Packing::Outcome::unknown) return;
  if (packing_.outcome() == Packing::Outcome::packed) {
    incumbent.offer_for_proof(identical_.deal(packing_.placement()));
  }
  phase_ = Phase::backtracking;
}

/// The solution is whole, but was not packed, or is too large for its bound to be exact. Commits
/// the pieces of its largest unit or, if it stores none, half of those of any option.
void BranchAndBound::branch_on_whole_solution() {
  const Program& program = subproblem_.program();
  int any = program.decisions()[program.open().front()].first;
  while (!program.options()[any].allowed) ++any;
  Branch best{any, true, (open_pieces(program, any) + 1) / 2};
  double best_surrogate_weight = -1;
  for (const Simplex::Share& share : solution_) {
    const int unit = program.options()[share.option].unit;
    const std::int64_t whole = nearest_whole(share.pieces, open_pieces(program, share.option));
    if (unit == Program::left_out || whole == 0 ||
        surrogate_weights_[unit] <= best_surrogate_weight)
      continue;
    best = {share.option, true, whole};
    best_surrogate_weight = surrogate_weights_[unit];
  }
  branch(best);
}

void BranchAndBound::branch(const Branch& restriction) {
  share_ /= 2;
  if (waiting_ == open_nodes_.size()) open_nodes_.emplace_back();
  OpenNode& open_node = open_nodes_[waiting_];
  open_node.mark = subproblem_.mark();
  open_node.restriction = restriction.opposite();
  open_node.basis = simplex_.basis();
  open_node.bound = bound_;
  open_node.highest = waiting_ == 0 ? bound_ : std::max(bound_, open_nodes_[waiting_ - 1].highest);
  open_node.share = share_;
  ++waiting_;
  enter(restriction);
}

void BranchAndBound::enter(const Branch& restriction) {
  spend(subproblem_.program().sweep_work());
  subproblem_.restrict(restriction);
  simplex_.resume(subproblem_.program());
  phase_ = Phase::relaxing;
}

Stop BranchAndBound::backtrack(Incumbent& incumbent) {
  explored_ += share_;
  if (waiting_ == 0) {
    incumbent.settle();
    return Stop::proved;
  }
  const OpenNode& open_node = open_nodes_[--waiting_];
  bound_ = open_node.bound;
  share_ = open_node.share;
  if (bound_ > incumbent.cutoff()) {
    subproblem_.undo(open_node.mark);
    simplex_.restore(open_node.basis);
    enter(open_node.restriction);
  }
  return Stop::running;
}

}  // namespace stowage::exact
