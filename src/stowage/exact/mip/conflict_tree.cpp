#include "stowage/exact/mip/conflict_tree.hpp"

#include <algorithm>
#include <bit>
#include <iterator>
#include <utility>

#include "stowage/exact/linear/safe_bound.hpp"

namespace stowage::exact::mip {
namespace {

/// Far above the relative rounding error of a sum over all items of a `ConflictGraph`.
constexpr double clique_margin = 1e-10;

std::uint64_t bit_of(int item) { return std::uint64_t{1} << static_cast<unsigned>(item % 64); }

}  // namespace

ConflictTree::ConflictTree(const Model& model, ConflictGraph graph, std::int64_t cutoff)
    : TreeSearch(cutoff),
      model_(&model),
      graph_(std::move(graph)),
      nodes_(graph_.items.size() + 1),
      best_sum_(-1),
      clique_of_(graph_.items.size()),
      work_(20 * model.extent()) {
  Node& root = nodes_[0];
  root.room = graph_.capacity;
  root.candidates.resize(graph_.words);
  for (int item = 0; item < std::ssize(graph_.items); ++item) {
    root.candidates[item / 64] |= bit_of(item);
    total_value_ += static_cast<double>(graph_.items[item].value);
  }
  expand(root);
  root_children_ = root.children.size();
  root_child_bound_ = root.children.empty() ? 0 : root.children.back().later;
}

std::int64_t ConflictTree::bound() const {
  if (finished()) return cutoff();
  return model_->worth(linear::round_down(root_child_bound_));
}

double ConflictTree::progress() const {
  if (finished()) return 1;
  return 1 - static_cast<double>(nodes_[0].children.size() + 1) /
                 static_cast<double>(root_children_ + 1);
}

/// What the node's further items must add, never too much.
double ConflictTree::needed(const Node& node) const {
  return static_cast<double>(best_sum_ + 1 - node.value) - clique_margin * total_value_;
}

std::optional<Values> ConflictTree::advance() {
  work_ += 25;
  best_sum_ = model_->target(cutoff()) - 1;
  Node& node = nodes_[depth_];
  if (node.value > best_sum_) {
    raise_cutoff(model_->worth(node.value));
    return solution();
  }
  if (node.children.empty() || node.children.back().later < needed(node)) {
    --depth_;
    return std::nullopt;
  }
  const Child child = node.children.back();
  node.children.pop_back();
  if (depth_ == 0) root_child_bound_ = child.later;
  if (child.bound < needed(node)) return std::nullopt;

  Node& next = nodes_[++depth_];
  next.item = child.item;
  next.value = node.value + graph_.items[child.item].value;
  next.room = node.room - graph_.items[child.item].weight;
  next.price = node.price;
  next.candidates.assign(graph_.words, 0);
  const auto conflicts = graph_.conflicts(child.item);
  for (int word = child.item / 64; word < graph_.words; ++word) {
    next.candidates[word] = node.candidates[word] & ~conflicts[word];
  }
  next.candidates[child.item / 64] &= ~(bit_of(child.item) | (bit_of(child.item) - 1));
  expand(next);
  return std::nullopt;
}

void ConflictTree::partition(Node& node) {
  const int words = graph_.words;
  members_.clear();
  uncovered_ = node.candidates;
  joiners_.resize(words);
  int cliques = 0;
  for (int first = 0; first < words; ++first) {
    for (; uncovered_[first] != 0; ++cliques) {
      std::copy(uncovered_.begin() + first, uncovered_.end(), joiners_.begin() + first);
      for (int word = first; word < words; ++word) {
        while (joiners_[word] != 0) {
          const int item = 64 * word + std::countr_zero(joiners_[word]);
          join(node, item, cliques);
        }
      }
    }
  }
  gains_.resize(cliques);
  work_ += 40 + (8 + words / 2) * (std::ssize(members_) + cliques);
}

void ConflictTree::join(Node& node, int item, int clique) {
  const int word = item / 64;
  uncovered_[word] &= ~bit_of(item);
  const ConflictGraph::Item& own = graph_.items[item];
  if (own.weight > node.room) {
    node.candidates[word] &= ~bit_of(item);
    joiners_[word] &= ~bit_of(item);
    work_ += 4;
    return;
  }
  const auto conflicts = graph_.conflicts(item);
  for (int later = word; later < graph_.words; ++later) joiners_[later] &= conflicts[later];
  clique_of_[item] = clique;
  members_.push_back(
      {static_cast<double>(own.value), static_cast<double>(own.weight), item, clique});
}

ConflictTree::Line ConflictTree::evaluate_price(const Node& node, double price) {
  Line line{0, static_cast<double>(node.room)};
  for (auto member = members_.begin(); member != members_.end();) {
    // A clique starts with its best value per weight, and these fall from clique to clique.
    if (member->value <= price * member->weight) break;
    auto best = member;
    double best_gain = 0;
    for (const int clique = member->clique; member != members_.end() && member->clique == clique;
         ++member) {
      const double gain = member->value - price * member->weight;
      best = gain > best_gain ? member : best;
      best_gain = std::max(best_gain, gain);
      work_ += 3;
    }
    line.value += best->value;
    line.spare -= best->weight;
    work_ += 8;
  }
  return line;
}

/// Kelley's cutting planes, from the parent's price. This only guides.
void ConflictTree::find_price(Node& node) {
  constexpr int most_rounds = 4;
  std::optional<Line> low;
  Line high{0, static_cast<double>(node.room)};
  double price = node.price;
  double best = linear::infinity;
  for (int round = 0; round < most_rounds && best >= needed(node); ++round) {
    const Line line = evaluate_price(node, price);
    if (line.value + price * line.spare < best) {
      best = line.value + price * line.spare;
      node.price = price;
    }
    if (line.spare < 0) {
      low = line;
    } else {
      high = line;
    }
    const double next = low ? (low->value - high.value) / (high.spare - low->spare) : 0;
    if (next == price) break;
    price = std::max(0.0, next);
  }
}

void ConflictTree::expand(Node& node) {
  partition(node);
  find_price(node);
  node.children.clear();
  std::fill(gains_.begin(), gains_.end(), 0);
  const double least = needed(node);
  // The bound on the items from each one on. The last items need no children of their own.
  double later = node.price * static_cast<double>(node.room) * (1 + clique_margin) +
                 clique_margin * total_value_;
  for (int word = graph_.words - 1; word >= 0; --word) {
    for (std::uint64_t left = node.candidates[word]; left != 0;) {
      const int item = 64 * word + 63 - std::countl_zero(left);
      left &= ~bit_of(item);
      const ConflictGraph::Item& own = graph_.items[item];
      const double gain =
          static_cast<double>(own.value) - node.price * static_cast<double>(own.weight);
      double& best = gains_[clique_of_[item]];
      const double taken = later - best + gain;
      later = std::max(later, taken);
      best = std::max(best, gain);
      if (taken >= least) node.children.push_back({item, taken, later});
    }
  }
  work_ += 7 * std::ssize(members_);
  if (node.children.empty()) return;
  // Reduced-cost fixing, which spares the children work.
  for (const Member& member : members_) {
    const double taken =
        later - gains_[member.clique] + (member.value - node.price * member.weight);
    if (taken < least) node.candidates[member.item / 64] &= ~bit_of(member.item);
  }
  work_ += 3 * std::ssize(members_);
}

Values ConflictTree::solution() const {
  Values values(model_->size());
  for (int depth = 1; depth <= depth_; ++depth)
    values[graph_.items[nodes_[depth].item].variable] = 1;
  return values;
}

}  // namespace stowage::exact::mip
