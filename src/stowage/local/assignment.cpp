#include "stowage/local/assignment.hpp"

#include <algorithm>

namespace stowage::local {
namespace {

/// A weight stays within this factor of its first value, so that it can always come back.
constexpr double weight_range = 1e4;

}  // namespace

Assignment::Assignment(const Options& options)
    : options_(&options),
      dimensions_(options.instance().dimensions),
      has_costs_(!options.instance().costs.empty()),
      tracker_(options.instance()),
      pieces_(options.all().size()),
      positions_(options.all().size()),
      by_warehouse_(options.instance().warehouses),
      by_decision_(options.decisions().size()),
      capacity_weights_(options.capacity_weights()),
      rule_weights_(options.rule_weights()),
      violations_(rule_weights_.size()) {
  for (int rule = 0; rule < std::ssize(violations_); ++rule)
    note_change(rule, tracker_.violation(rule, 0));
  spend(300 + 2 * std::ssize(pieces_) + 5 * std::ssize(violations_));
}

Placement Assignment::placement() const {
  Placement placement;
  for (const std::vector<int>& taken : by_decision_) {
    for (const int option : taken) {
      for (const Stored& part : options_->parts((*options_)[option])) {
        placement.push_back(
            {part.unit, (*options_)[option].warehouse, part.quantity * pieces_[option]});
      }
    }
  }
  return placement;
}

double Assignment::gain_of(const Move& move) const {
  const Options::Option& to = (*options_)[move.to];
  if (move.from == Move::unplaced) return gain_of(to, move.pieces);
  const Options::Option& from = (*options_)[move.from];
  if (from.warehouse != to.warehouse) return gain_of(from, -move.pieces) + gain_of(to, move.pieces);
  // One member of a group takes the place of another.
  auto gain = static_cast<double>(to.gain - from.gain);
  const auto room = tracker_.loads().of(to.warehouse);
  for (int dimension = 0; dimension < dimensions_; ++dimension) {
    const std::int64_t after = room[dimension] + from.size[dimension] - to.size[dimension];
    gain += capacity_weights_[to.warehouse * dimensions_ + dimension] *
            static_cast<double>(std::min<std::int64_t>(after, 0) -
                                std::min<std::int64_t>(room[dimension], 0));
  }
  return gain;
}

double Assignment::rule_gain_of(const Move& move) {
  const Options::Option& to = (*options_)[move.to];
  if (!options_->decisions()[to.decision].ruled) return 0;
  const double before = rule_penalty_;
  if (move.from != Move::unplaced) add(move.from, -move.pieces);
  add(move.to, move.pieces);
  const double gain = before - rule_penalty_;
  add(move.to, -move.pieces);
  if (move.from != Move::unplaced) add(move.from, move.pieces);
  return gain;
}

double Assignment::make(const Move& move) {
  const double gain = gain_of(move) + rule_penalty_;
  const auto shift = [&](int option, std::int64_t pieces) {
    const Options::Option& own = (*options_)[option];
    if (pieces_[option] == 0) {
      by_decision_[own.decision].push_back(option);
      if (own.warehouse != outside) {
        positions_[option] = static_cast<int>(by_warehouse_[own.warehouse].size());
        by_warehouse_[own.warehouse].push_back(option);
      }
    }
    add(option, pieces);
    pieces_[option] += pieces;
    if (pieces_[option] > 0) return;
    std::erase(by_decision_[own.decision], option);
    if (own.warehouse == outside) return;
    std::vector<int>& taken = by_warehouse_[own.warehouse];
    positions_[taken.back()] = positions_[option];
    taken[positions_[option]] = taken.back();
    taken.pop_back();
  };
  if (move.from != Move::unplaced) shift(move.from, -move.pieces);
  shift(move.to, move.pieces);
  spend(40);
  return gain - rule_penalty_;
}

void Assignment::raise_weights(double factor) { reweigh(true, factor); }
void Assignment::lower_weights(double factor) { reweigh(false, factor); }

double Assignment::change_of_cost(const Options::Option& option, std::int64_t pieces) const {
  const auto cost = static_cast<double>(options_->instance().cost(option.warehouse));
  const std::vector<int>& taken = by_warehouse_[option.warehouse];
  if (taken.empty()) return cost;
  return taken.size() == 1 && pieces_[taken[0]] == -pieces ? -cost : 0;
}

void Assignment::add(int option, std::int64_t pieces) {
  const Options::Option& own = (*options_)[option];
  const bool ruled = options_->decisions()[own.decision].ruled;
  for (const Stored& part : options_->parts(own)) {
    if (ruled) {
      tracker_.for_each_change(part.unit, own.warehouse, part.quantity * pieces,
                               [&](int rule, std::int64_t before, std::int64_t after) {
                                 spend(30);
                                 if (after != before) note_change(rule, after - before);
                               });
    }
    tracker_.add(part.unit, own.warehouse, part.quantity * pieces);
    spend(20 + 3 * dimensions_);
  }
}

void Assignment::note_change(int rule, std::int64_t change) {
  if (change == 0) return;
  if (violations_[rule] == 0) broken_.push_back(rule);
  violations_[rule] += change;
  rule_penalty_ += rule_weights_[rule] * static_cast<double>(change);
  if (violations_[rule] == 0) std::erase(broken_, rule);
  if (broken_.empty()) rule_penalty_ = 0;  // Rounding errors must not pile up.
}

void Assignment::reweigh(bool broken, double factor) {
  const auto scale = [factor](double& weight, double first) {
    weight = std::clamp(weight * factor, first / weight_range, first * weight_range);
  };
  for (int warehouse = 0, row = 0; warehouse < std::ssize(by_warehouse_); ++warehouse) {
    for (const std::int64_t room : tracker_.loads().of(warehouse)) {
      if ((room < 0) == broken) scale(capacity_weights_[row], options_->capacity_weights()[row]);
      ++row;
    }
  }
  rule_penalty_ = 0;
  for (std::size_t rule = 0; rule < violations_.size(); ++rule) {
    if ((violations_[rule] > 0) == broken)
      scale(rule_weights_[rule], options_->rule_weights()[rule]);
    if (violations_[rule] > 0)
      rule_penalty_ += rule_weights_[rule] * static_cast<double>(violations_[rule]);
  }
  spend(3 * (std::ssize(capacity_weights_) + std::ssize(violations_)));
}

}  // namespace stowage::local
