#include "stowage/exact/dp/load_dp.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "stowage/exact/decisions.hpp"
#include "stowage/exact/ranking.hpp"
#include "stowage/exact/rooms.hpp"

namespace stowage::exact {
namespace {

constexpr std::int64_t most_stages = 1'000'000;
/// Of rooms in one layer. Past this, states multiply too fast for any memory to hold them.
constexpr std::size_t most_rooms = 500'000;

[[noreturn]] void refuse() {
  throw Refusal(
      "it keeps a state for every combination of loads, and this problem's "
      "dimensions, warehouses or groups give too many");
}

Program program_for(const Instance& instance) {
  if (!can_separate(instance)) refuse();
  return separate_program(instance);
}

}  // namespace

LoadDp::LoadDp(const Instance& instance, std::int64_t memory_bytes)
    : instance_(&instance),
      memory_bytes_(memory_bytes),
      relaxation_(program_for(instance)),
      rows_(relaxation_.program().rows()),
      identical_warehouses_(earlier_identical_warehouses(instance)) {}

double LoadDp::progress() const { return stage_ / static_cast<double>(stages_.size() + 1); }

Stop LoadDp::advance(Incumbent& incumbent) {
  if (incumbent.settled()) return Stop::proved;
  if (!relaxed_) {
    spend(slice);
    relaxed_ = relaxation_.step(incumbent) != Stop::running;
    if (relaxed_) {
      plan_stages();
      begin_pass(incumbent);
    }
    return Stop::running;
  }
  spend(100 + std::ssize(current_.rooms) * 10);
  if (stage_ == std::ssize(stages_) || current_.states.empty()) {
    end_pass(incumbent);
    return Stop::running;
  }
  const Stage& stage = stages_[stage_];
  const Program::Choice& choice = relaxation_.program().decisions()[stage.decision];
  next_ = merge(next_, successors(choice.first + options_done_++, stage.pieces));
  if (choice.first + options_done_ == choice.end) {
    current_ = std::exchange(next_, {});
    traceback_.tidy(current_.states);
    options_done_ = 0;
    ++stage_;
  }
  return check_size();
}

/// Clear decisions come first, while they cannot multiply the states.
void LoadDp::plan_stages() {
  const Program& program = relaxation_.program();
  std::vector<double> reduced_costs;
  for (const Program::Choice& choice : program.decisions()) {
    std::vector<double> losses{std::numeric_limits<double>::infinity()};
    for (int option = choice.first; option < choice.end; ++option) {
      losses.push_back(relaxation_.lagrangian().reduced_cost(option));
    }
    std::sort(losses.begin(), losses.end());
    reduced_costs.push_back(losses[1]);
  }
  for (const int decision : rank_descending(reduced_costs)) {
    const Program::Choice& choice = program.decisions()[decision];
    // Binary lots can split pieces in two in every way, but not in three.
    if (choice.end - choice.first <= 2) {
      for (const std::int64_t lot : binary_lots(choice.pieces)) stages_.push_back({decision, lot});
    } else if (choice.pieces <= most_stages) {
      stages_.insert(stages_.end(), static_cast<std::size_t>(choice.pieces), {decision, 1});
    }
    if (std::ssize(stages_) > most_stages || stages_.empty() ||
        stages_.back().decision != decision) {
      refuse();
    }
  }
}

void LoadDp::begin_pass(const Incumbent& incumbent) {
  wanted_ = std::max(incumbent.cutoff(), incumbent.bound() - reach_) + 1;
  stage_ = 0;
  current_ = {{State{}}, relaxation_.program().room()};
  moves_.clear();
  traceback_ = {};
}

void LoadDp::end_pass(Incumbent& incumbent) {
  const auto best = std::max_element(
      current_.states.begin(), current_.states.end(),
      [](const State& left, const State& right) { return left.value < right.value; });
  if (best != current_.states.end()) {
    Placement placement;
    traceback_.retrace(best->step, [&](int move) { placement.push_back(moves_[move]); });
    incumbent.offer_for_proof(std::move(placement));
  }
  incumbent.tighten(wanted_ - 1);
  reach_ = std::min(2 * reach_, incumbent.bound() + 1);
  begin_pass(incumbent);
}

/// The states that follow from the current ones if `pieces` take `option`, still in order.
LoadDp::Layer LoadDp::successors(int option, std::int64_t pieces) {
  const Program& program = relaxation_.program();
  const Program::Option& taken = program.options()[option];
  const int warehouse = taken.route - 1;
  const bool stores = taken.unit != Program::left_out;
  const double loss = relaxation_.lagrangian().reduced_cost(option) * static_cast<double>(pieces);
  // The factor covers the rounding in a sum of `most_stages` losses.
  const double gap = relaxation_.lagrangian().gap(wanted_) * (1 + 1e-9);
  const auto move = static_cast<int>(moves_.size());
  if (stores && loss <= gap) moves_.push_back({taken.unit, warehouse, pieces});

  Layer layer;
  for (int index = 0; index < std::ssize(current_.states); ++index) {
    const State& state = current_.states[index];
    const std::int64_t* room = &current_.rooms[index * rows_];
    bool allowed = state.loss + loss <= gap && !(stores && mirrors_another(room, warehouse));
    program.for_each_row(taken, [&](int row, std::int64_t size) {
      allowed = allowed && size * pieces <= room[row];
    });
    if (!allowed) continue;
    const auto copy = layer.rooms.insert(layer.rooms.end(), room, room + rows_);
    program.for_each_row(taken, [&](int row, std::int64_t size) { copy[row] -= size * pieces; });
    layer.states.push_back({state.value + taken.value * pieces, state.loss + loss,
                            stores ? traceback_.extend(state.step, move) : state.step});
  }
  return layer;
}

/// Drops each state that follows one with at least its value and the same room in all rows but the
/// last, where the earlier one has no less.
LoadDp::Layer LoadDp::merge(const Layer& left, const Layer& right) const {
  Layer merged;
  const auto take = [&](const Layer& from, std::size_t& index) {
    const State& state = from.states[index];
    const auto room = from.rooms.begin() + static_cast<int>(index++) * rows_;
    if (!merged.states.empty() && merged.states.back().value >= state.value &&
        std::equal(room, room + rows_ - 1, merged.rooms.end() - rows_)) {
      return;
    }
    merged.states.push_back(state);
    merged.rooms.insert(merged.rooms.end(), room, room + rows_);
  };
  std::size_t first = 0;
  std::size_t second = 0;
  while (first < left.states.size() && second < right.states.size()) {
    const std::int64_t* room = &left.rooms[first * rows_];
    const auto [ours, theirs] = std::mismatch(room, room + rows_, &right.rooms[second * rows_]);
    const bool left_first = ours == room + rows_
                                ? left.states[first].value >= right.states[second].value
                                : *ours > *theirs;
    take(left_first ? left : right, left_first ? first : second);
  }
  while (first < left.states.size()) take(left, first);
  while (second < right.states.size()) take(right, second);
  return merged;
}

/// Whether an earlier warehouse is the same in every way, its room included.
bool LoadDp::mirrors_another(const std::int64_t* room, int warehouse) const {
  const int dimensions = instance_->dimensions;
  const std::int64_t* own = room + warehouse * dimensions;
  for (int other = identical_warehouses_[warehouse]; other >= 0;
       other = identical_warehouses_[other]) {
    if (std::equal(own, own + dimensions, room + other * dimensions)) return true;
  }
  return false;
}

Stop LoadDp::check_size() const {
  const std::size_t states = std::max(current_.states.size(), next_.states.size());
  if (states * rows_ > most_rooms) refuse();
  // Four layers exist during a merge, and each may have grown to twice its size.
  const std::size_t bytes = 8 * states * (sizeof(State) + rows_ * sizeof(std::int64_t));
  return static_cast<std::int64_t>(bytes + traceback_.bytes()) > memory_bytes_ ? Stop::memory
                                                                               : Stop::running;
}

}  // namespace stowage::exact
