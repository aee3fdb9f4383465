#include "stowage/exact/dp/core_dp.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "stowage/exact/decisions.hpp"
#include "stowage/exact/relaxation/lagrangian_bound.hpp"

namespace stowage::exact {
namespace {

constexpr std::size_t first_state_limit = 2048;
constexpr std::size_t state_limit_growth = 4;
/// A quarter is for two lists that may double in a stage, and the rest for the traceback.
constexpr std::int64_t bytes_per_state = 512;
/// A stage cannot be paused, and beyond this it would take too long.
constexpr std::int64_t most_states = 4 << 20;

}  // namespace

CoreDp::CoreDp(const Instance& instance, std::int64_t memory_bytes)
    : knapsack_(instance),
      units_(instance.units),
      memory_bytes_(memory_bytes),
      // A state that can still be made to fit is worth at most twice the fractional value.
      margin_(0x1p-47 * knapsack_.fractional_value()),
      next_effort_(std::int64_t{300} * instance.units) {
  spend(std::int64_t{100} * instance.units);
}

double CoreDp::progress() const {
  const auto items = static_cast<double>(knapsack_.inside.size() + knapsack_.outside.size());
  return std::clamp((inside_.item + outside_.item) / (items + 1), 0.0, 1.0);
}

Stop CoreDp::advance(Incumbent& incumbent) {
  if (state_limit_ == 0) {
    state_limit_ = first_state_limit;
    begin_pass(incumbent);
  }
  if (incumbent.settled()) return Stop::proved;
  if (cardinality_) {
    spend(slice);
    if (cardinality_->step(incumbent) != Stop::running) cardinality_.reset();
    return Stop::running;
  }
  if (states_.empty() || (inside_.lots.empty() && outside_.lots.empty())) {
    return end_pass(incumbent);
  }
  spend(100 + 8 * std::ssize(states_));
  merge(next_lot(incumbent.cutoff()), incumbent.cutoff());
  offer_best(incumbent);
  if (work() >= next_effort_) {
    pair_with_distant_items(incumbent);
    cardinality_.emplace(knapsack_);
    next_effort_ = 2 * work() + std::int64_t{1000} * units_;
  }
  if (states_.size() > state_limit_) {
    if (!std::exchange(thinned_, true)) incumbent.tighten(bound_of_states(incumbent.cutoff()));
    thin_out();
  }
  traceback_.tidy(states_);
  return static_cast<std::int64_t>(traceback_.bytes()) > memory_bytes_ / 4 * 3 ? Stop::memory
                                                                               : Stop::running;
}

void CoreDp::begin_pass(Incumbent& incumbent) {
  thinned_ = false;
  inside_ = outside_ = {};
  lots_.clear();
  traceback_ = {};
  states_.assign(1, {knapsack_.room, knapsack_.value});
  merged_.clear();
  states_.reserve(2 * state_limit_);
  merged_.reserve(2 * state_limit_);
  offer_best(incumbent);
  reach(inside_, knapsack_.inside, incumbent.cutoff());
  reach(outside_, knapsack_.outside, incumbent.cutoff());
  incumbent.tighten(bound_of_states(incumbent.cutoff()));
}

Stop CoreDp::end_pass(Incumbent& incumbent) {
  if (!thinned_) {
    incumbent.settle();
    return Stop::proved;
  }
  const auto most =
      static_cast<std::size_t>(std::min(memory_bytes_ / bytes_per_state, most_states));
  if (state_limit_ >= most) return Stop::memory;
  state_limit_ = std::min(state_limit_ * state_limit_growth, most);
  begin_pass(incumbent);
  return Stop::running;
}

/// Moves the edge on to the next item that has pieces that could change sides in a placement worth
/// more than `best`.
void CoreDp::reach(Edge& edge, const std::vector<Knapsack::Item>& items, std::int64_t best) const {
  const double price = knapsack_.outside.empty() ? 0 : knapsack_.outside.front().efficiency;
  const double gap = static_cast<double>(knapsack_.value - best - 1) +
                     static_cast<double>(knapsack_.room) * price + margin_;
  while (edge.lots.empty() && edge.item + 1 < std::ssize(items)) {
    const Knapsack::Item& item = items[++edge.item];
    const double reduced_cost =
        std::abs(static_cast<double>(item.value) - price * static_cast<double>(item.weight));
    edge.lots = binary_lots(affordable_pieces(gap, reduced_cost, item.pieces));
  }
}

/// Takes from the two sides in turn.
CoreDp::Lot CoreDp::next_lot(std::int64_t best) {
  const bool adding = inside_.lots.empty() || (!outside_.lots.empty() && lots_.size() % 2 == 0);
  Edge& edge = adding ? outside_ : inside_;
  const auto& items = adding ? knapsack_.outside : knapsack_.inside;
  const Knapsack::Item& item = items[edge.item];
  const std::int64_t pieces = adding ? edge.lots.back() : -edge.lots.back();
  edge.lots.pop_back();
  reach(edge, items, best);
  return lots_.emplace_back(Lot{item.value * pieces, item.weight * pieces, pieces, item.unit});
}

CoreDp::Outlook CoreDp::outlook() const {
  return {outside_.lots.empty() ? 0 : knapsack_.outside[outside_.item].efficiency,
          inside_.lots.empty() ? std::numeric_limits<double>::infinity()
                               : knapsack_.inside[inside_.item].efficiency};
}

/// Merges the states with their copies in which `lot` has changed sides.
void CoreDp::merge(const Lot& lot, std::int64_t best) {
  const Outlook rates = outlook();
  const int move = static_cast<int>(lots_.size()) - 1;
  const std::size_t count = states_.size();
  if (merged_.size() < 2 * count) merged_.resize(2 * count);
  State* next = merged_.data();
  std::int64_t highest = -1;
  const auto promising = [&](std::int64_t room, std::int64_t value) {
    if (value <= highest) return false;
    highest = value;
    return static_cast<double>(value - best - 1) + rates.change(room) >= -margin_;
  };
  const State* kept = states_.data();
  const State* const end = kept + count;
  for (const State& source : states_) {
    const std::int64_t room = source.room - lot.weight;
    const std::int64_t value = source.value + lot.value;
    for (; kept != end && (kept->room > room || (kept->room == room && kept->value >= value));
         ++kept) {
      if (promising(kept->room, kept->value)) *next++ = *kept;
    }
    if (promising(room, value)) *next++ = {room, value, traceback_.extend(source.step, move)};
  }
  for (; kept != end; ++kept) {
    if (promising(kept->room, kept->value)) *next++ = *kept;
  }
  merged_.resize(next - merged_.data());
  std::swap(states_, merged_);
}

void CoreDp::offer_best(Incumbent& incumbent) {
  const auto overloaded = std::partition_point(states_.begin(), states_.end(),
                                               [](const State& state) { return state.room >= 0; });
  if (overloaded != states_.begin()) offer(incumbent, *(overloaded - 1), {});
}

/// Tries each item beyond the core with the state that suits it best. One of them often fills the
/// knapsack exactly, long before the core would reach it.
void CoreDp::pair_with_distant_items(Incumbent& incumbent) {
  State best_state;
  Lot best_lot;
  const auto pair = [&](const std::vector<Knapsack::Item>& items, const Edge& edge, int sign) {
    for (auto item = items.begin() + edge.item + 1; item != items.end(); ++item) {
      const Lot lot{sign * item->value, sign * item->weight, sign, item->unit};
      const auto after =
          std::partition_point(states_.begin(), states_.end(),
                               [&](const State& state) { return state.room >= lot.weight; });
      if (after == states_.begin()) continue;
      if ((after - 1)->value + lot.value > best_state.value + best_lot.value) {
        best_state = *(after - 1);
        best_lot = lot;
      }
    }
  };
  pair(knapsack_.inside, inside_, -1);
  pair(knapsack_.outside, outside_, 1);
  offer(incumbent, best_state, best_lot);
}

void CoreDp::offer(Incumbent& incumbent, const State& state, const Lot& extra) {
  if (state.value + extra.value <= incumbent.cutoff()) return;
  spend(std::int64_t{10} * units_);
  std::vector<std::int64_t> pieces = pieces_by_unit(knapsack_.certain, units_);
  for (const Knapsack::Item& item : knapsack_.inside) pieces[item.unit] += item.pieces;
  traceback_.retrace(state.step, [&](int move) { pieces[lots_[move].unit] += lots_[move].pieces; });
  pieces[extra.unit] += extra.pieces;
  Placement placement;
  for (int unit = 0; unit < units_; ++unit) {
    if (pieces[unit] > 0) placement.push_back({unit, 0, pieces[unit]});
  }
  incumbent.offer_for_proof(std::move(placement));
}

std::int64_t CoreDp::bound_of_states(std::int64_t best) const {
  const Outlook rates = outlook();
  double gain = 0;
  for (const State& state : states_) {
    gain = std::max(gain, static_cast<double>(state.value - best) + rates.change(state.room));
  }
  return best + static_cast<std::int64_t>(gain + margin_);
}

/// Of neighbours that are close in room, keeps the one with the highest bound. States that are
/// nearly full are likelier to lead to an exact fit, so they must be closer to count as close.
void CoreDp::thin_out() {
  spend(10 * std::ssize(states_));
  const auto scale = [](std::int64_t room) { return std::abs(static_cast<double>(room)) + 1; };
  constexpr std::size_t samples = 63;
  std::vector<double> gaps;
  for (std::size_t sample = 0; sample < samples; ++sample) {
    const State* state = &states_[(states_.size() - 1) / samples * sample];
    gaps.push_back(static_cast<double>(state[0].room - state[1].room) / scale(state[0].room));
  }
  std::nth_element(gaps.begin(), gaps.begin() + samples / 2, gaps.end());
  const Outlook rates = outlook();
  for (double width = gaps[samples / 2]; states_.size() > state_limit_; width *= 2) {
    State* rival = nullptr;
    std::int64_t lowest = unlimited;
    for (const State& state : states_) {
      if (state.room < lowest) {
        lowest = state.room - static_cast<std::int64_t>(std::min(width * scale(state.room), 1e18));
        if (state.room >= 0) lowest = std::max<std::int64_t>(lowest, 0);
        rival = rival == nullptr ? states_.data() : rival + 1;
        *rival = state;
      } else if (static_cast<double>(state.value - rival->value) + rates.change(state.room) >
                 rates.change(rival->room)) {
        *rival = state;
      }
    }
    states_.resize(rival - states_.data() + 1);
  }
}

}  // namespace stowage::exact
