#include "stowage/exact/patterns/branch_and_price.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace stowage::exact {

namespace {

/// How far from a whole number an amount in the linear program may be, and still count as one.
constexpr double whole_within = 1e-3;
/// Not from `sizeof`, so that memory runs out at the same node on every platform.
constexpr std::int64_t node_bytes = 128;
constexpr std::int64_t lot_bytes = 16;
/// The first dive fixes one pattern for every so many warehouses at each node, to finish early.
constexpr int warehouses_per_fixing = 8;

std::shared_ptr<const RestrictedMaster::WarmStart> start_from(const PatternModel& model,
                                                              const Placement& placement) {
  auto start = std::make_shared<RestrictedMaster::WarmStart>();
  for (Pattern& pattern : model.patterns_of(placement)) {
    start->patterns.push_back(std::make_shared<const Pattern>(std::move(pattern)));
  }
  return start;
}

/// The distance to the nearest whole number.
double fraction_of(double amount) { return std::abs(amount - std::round(amount)); }

}  // namespace

BranchAndPrice::BranchAndPrice(const PatternModel& model, const Prices& prices,
                               std::int64_t memory_bytes)
    : model_(&model),
      memory_left_(memory_bytes / 2),
      generation_(model, prices, memory_bytes / 2),
      pseudo_costs_(model_->rows.size() + model_->types.size()) {
  trees_[0].dives = true;
  for (Tree& tree : trees_) tree.push({});
}

double BranchAndPrice::progress() const {
  return std::min(1.0, std::max(trees_[0].closed, trees_[1].closed));
}

bool BranchAndPrice::Tree::later(const Node& one, const Node& other) const {
  if (dives) {
    return std::tie(one.discrepancies, other.bound, one.depth, one.branch) >
           std::tie(other.discrepancies, one.bound, other.depth, other.branch);
  }
  return std::tie(one.bound, one.branch) < std::tie(other.bound, other.branch);
}

void BranchAndPrice::Tree::push(const Node& node) {
  open.push_back(node);
  std::push_heap(open.begin(), open.end(), [this](auto& a, auto& b) { return later(a, b); });
}

BranchAndPrice::Node BranchAndPrice::Tree::pop() {
  std::pop_heap(open.begin(), open.end(), [this](auto& a, auto& b) { return later(a, b); });
  const Node node = open.back();
  open.pop_back();
  return node;
}

std::int64_t BranchAndPrice::cutoff(const Incumbent& incumbent) const {
  return std::max(incumbent.cutoff(), model_->lowest - 1);
}

Stop BranchAndPrice::advance(Incumbent& incumbent) {
  const std::int64_t before = work();
  spend(10);
  if (incumbent.settled()) return Stop::proved;
  if (!node_) return choose_node(incumbent);
  const bool solved = generation_.advance(cutoff(incumbent));
  spend(generation_.take_work());
  if (node_->branch == root && generation_.bound() < node_->bound) {
    node_->bound = generation_.bound();
    report_bound(incumbent);
  }
  if (solved) conclude(incumbent);
  tree_->work += work() - before;
  return Stop::running;
}

void BranchAndPrice::report_bound(Incumbent& incumbent) {
  std::int64_t bound = std::max(tree_->unresolved, node_ ? node_->bound : -unlimited);
  if (tree_->dives) {
    for (const Node& node : tree_->open) bound = std::max(bound, node.bound);
    spend(std::ssize(tree_->open));
  } else if (!tree_->open.empty()) {
    bound = std::max(bound, tree_->open.front().bound);
  }
  if (bound <= cutoff(incumbent)) {
    incumbent.settle();
  } else {
    incumbent.tighten(bound);
  }
}

Stop BranchAndPrice::choose_node(Incumbent& incumbent) {
  while (!tree_->open.empty() && tree_->open.front().bound <= cutoff(incumbent)) {
    tree_->closed += tree_->pop().share;
    spend(100);
  }
  report_bound(incumbent);
  if (incumbent.settled()) return Stop::proved;
  if (memory_left_ < 0) return Stop::memory;
  if (trees_[0].open.empty() && trees_[1].open.empty()) return Stop::finished;
  Tree& other = trees_[tree_->dives ? 1 : 0];
  if (!other.open.empty() && (tree_->open.empty() || has_had_its_turn(incumbent))) {
    tree_ = &other;
    return Stop::running;
  }
  enter(tree_->pop(), incumbent);
  return Stop::running;
}

/// Diving gets a third of the work, and less once the other tree is bringing the bound down.
bool BranchAndPrice::has_had_its_turn(const Incumbent& incumbent) const {
  const std::int64_t weight = incumbent.bound() < root_bound_ ? 8 : 2;
  const std::int64_t lead_of_diving = weight * trees_[0].work - trees_[1].work;
  return tree_->dives ? lead_of_diving > 0 : lead_of_diving < 0;
}

Residual BranchAndPrice::residual_at(const Node& node) const {
  std::vector<const Branch*> path;
  for (int at = node.branch; at != root; at = branches_[at].parent) path.push_back(&branches_[at]);
  Residual residual(*model_);
  std::reverse(path.begin(), path.end());
  for (const Branch* step : path) {
    const Branch& branch = *step;
    switch (branch.kind) {
      case Branch::Kind::fix: residual.take(*model_, *patterns_[branch.index]); break;
      case Branch::Kind::forbid: residual.forbidden.push_back(patterns_[branch.index].get()); break;
      case Branch::Kind::at_least: residual.ranges[branch.index].least = branch.amount; break;
      case Branch::Kind::at_most: residual.ranges[branch.index].most = branch.amount; break;
    }
  }
  return residual;
}

std::vector<Pattern> BranchAndPrice::fixed_at(const Node& node) const {
  std::vector<Pattern> fixed;
  for (int at = node.branch; at != root; at = branches_[at].parent) {
    if (branches_[at].kind == Branch::Kind::fix) fixed.push_back(*patterns_[branches_[at].index]);
  }
  return fixed;
}

void BranchAndPrice::enter(const Node& node, Incumbent& incumbent) {
  node_ = node;
  node_->bound = std::min(node.bound, incumbent.bound());
  Residual residual = residual_at(node);
  spend(1000 + 60 * std::int64_t{node.depth});
  if (residual.value > cutoff(incumbent) && residual.complete(*model_)) {
    incumbent.offer(model_->placement(fixed_at(node)));
    spend(200 * std::int64_t{model_->instance->units});
  }
  if (node.branch == root) {
    // The second tree goes on from the first one's root, which starts from the best placement.
    if (!root_start_) root_start_ = start_from(*model_, incumbent.placement());
    node_->start = root_start_;
  }
  generation_.begin(std::move(residual), *node_->start, node_->bound,
                    node.branch == root || !tree_->dives);
}

void BranchAndPrice::conclude(Incumbent& incumbent) {
  node_->bound = generation_.bound();
  learn_pseudo_cost(incumbent);
  if (node_->bound > cutoff(incumbent)) {
    keep_warm_start();
    if (node_->branch == root) {
      root_start_ = node_->start;
      root_bound_ = node_->bound;
    }
    if ((!tree_->dives && branch_on_total(incumbent)) || branch_on_pattern(incumbent)) return;
    tree_->unresolved = std::max(tree_->unresolved, node_->bound);
  }
  tree_->closed += node_->share;
  node_.reset();
  first_dive_ = false;
}

BranchAndPrice::Node BranchAndPrice::child(const Node& parent, Branch branch, bool discrepancy) {
  branch.parent = parent.branch;
  branches_.push_back(branch);
  memory_left_ -= node_bytes;
  spend(100);
  return {.branch = static_cast<int>(branches_.size()) - 1,
          .bound = parent.bound,
          .discrepancies = parent.discrepancies + (discrepancy ? 1 : 0),
          .depth = parent.depth + 1,
          .share = parent.share / 2,
          .start = parent.start};
}

void BranchAndPrice::keep_warm_start() {
  auto start = std::make_unique<RestrictedMaster::WarmStart>(generation_.master().warm_start());
  // Most of its patterns are shared with other nodes.
  const std::int64_t bytes =
      200 + 40 * std::ssize(start->patterns) + 8 * std::ssize(start->tight_rows);
  memory_left_ -= bytes;
  node_->start.reset(start.release(), [this, bytes](const RestrictedMaster::WarmStart* unused) {
    memory_left_ += bytes;
    std::default_delete<const RestrictedMaster::WarmStart>()(unused);
  });
}

void BranchAndPrice::learn_pseudo_cost(Incumbent& incumbent) {
  if (node_->distance == 0) return;
  const Branch& branch = branches_[node_->branch];
  const double reached = std::max(generation_.objective(), static_cast<double>(cutoff(incumbent)));
  PseudoCost& cost = pseudo_costs_[branch.index][branch.kind == Branch::Kind::at_least ? 1 : 0];
  cost.sum += std::max(0.0, node_->parent_objective - reached) / node_->distance;
  ++cost.count;
}

/// Until a total has been tried, a small part of its value or cost stands in.
double BranchAndPrice::pseudo_cost(int range, bool up) const {
  const PseudoCost& cost = pseudo_costs_[range][up ? 1 : 0];
  const auto rows = static_cast<int>(model_->rows.size());
  const std::int64_t stake =
      range < rows ? std::abs(model_->rows[range].best_value) : model_->types[range - rows].cost;
  const double guess = 0.02 * static_cast<double>(stake);
  return cost.count == 0 ? guess : (cost.sum + guess * 0.1) / cost.count;
}

bool BranchAndPrice::branch_on_total(Incumbent& incumbent) {
  const std::vector<double> totals = generation_.master().totals();
  const auto rows = static_cast<int>(model_->rows.size());
  int chosen = -1;
  double best = 0;
  for (int index = 0; index < std::ssize(totals); ++index) {
    const auto [least, most] = generation_.residual().ranges[index];
    const double total = totals[index];
    const double distance = fraction_of(total);
    if (distance < whole_within || total < static_cast<double>(least) ||
        total > static_cast<double>(most)) {
      continue;
    }
    if (index >= rows && model_->types[index - rows].cost == 0) continue;
    const double part = total - std::floor(total);
    const double score =
        (1e-3 + part * pseudo_cost(index, false)) * (1e-3 + (1 - part) * pseudo_cost(index, true));
    if (score <= best) continue;
    best = score;
    chosen = index;
  }
  if (chosen < 0) return false;
  const auto below = static_cast<std::int64_t>(totals[chosen]);
  Node first =
      child(*node_, {.kind = Branch::Kind::at_least, .index = chosen, .amount = below + 1}, false);
  Node second =
      child(*node_, {.kind = Branch::Kind::at_most, .index = chosen, .amount = below}, false);
  second.distance = totals[chosen] - static_cast<double>(below);
  first.distance = 1 - second.distance;
  first.parent_objective = second.parent_objective = generation_.objective();
  if (second.distance < 0.5) std::swap(first, second);
  tree_->push(second);
  enter(first, incumbent);
  return true;
}

/// Fixes some patterns, and leaves a node that forbids each. A dive takes those that the solution
/// uses whole or most. The other tree takes the one that is furthest from whole.
bool BranchAndPrice::branch_on_pattern(Incumbent& incumbent) {
  std::vector<RestrictedMaster::Share> shares = generation_.master().solution();
  std::stable_sort(shares.begin(), shares.end(),
                   [](const auto& one, const auto& other) { return one.amount > other.amount; });
  Residual residual = generation_.residual();
  double used = 0;
  for (const auto& share : shares) used += share.amount;
  const int at_least = first_dive_ ? 1 + static_cast<int>(used / warehouses_per_fixing) : 1;
  if (!tree_->dives && !shares.empty()) {
    const auto most_fractional =
        std::max_element(shares.begin(), shares.end(), [](const auto& one, const auto& other) {
          return fraction_of(one.amount) < fraction_of(other.amount);
        });
    if (fraction_of(most_fractional->amount) > whole_within) {
      shares = {{most_fractional->pattern, 0}};
    }
  }
  Node node = *node_;
  for (auto [pattern, amount] : shares) {
    for (; amount > 1 - whole_within || node.depth < node_->depth + at_least; amount -= 1) {
      if (!residual.allows(*model_, pattern->type, pattern->contents)) break;
      const auto index = static_cast<int>(patterns_.size());
      patterns_.push_back(pattern);
      memory_left_ -= lot_bytes * (5 + std::ssize(pattern->contents));
      residual.take(*model_, *pattern);
      tree_->push(child(node, {.kind = Branch::Kind::forbid, .index = index}, true));
      node = child(node, {.kind = Branch::Kind::fix, .index = index}, false);
    }
  }
  if (node.depth == node_->depth) return false;
  enter(node, incumbent);
  return true;
}

}  // namespace stowage::exact
