#include "stowage/exact/tree/subproblem.hpp"

#include <algorithm>

namespace stowage::exact {

Subproblem::Subproblem(const Instance& instance)
    : program_(pooled_program(instance)), stored_(instance.units) {
  for (const Program::Choice& choice : program_.decisions()) {
    if (choice.end - choice.first == 1) commit(choice.first, choice.pieces);
  }
}

bool Subproblem::overloaded() const {
  const auto& room = program_.room();
  return std::any_of(room.begin(), room.end(), [](std::int64_t left) { return left < 0; });
}

/// An open decision has either one piece or two options, so "at most" is always simple.
void Subproblem::restrict(const Branch& restriction) {
  if (restriction.at_least) return commit(restriction.option, restriction.pieces);
  const Program::Choice& choice =
      program_.decisions()[program_.options()[restriction.option].decision];
  int others = 0;
  int other = 0;
  for (int option = choice.first; option < choice.end; ++option) {
    if (option == restriction.option || !program_.options()[option].allowed) continue;
    ++others;
    other = option;
  }
  if (others == 1) return commit(other, choice.pieces - restriction.pieces);
  apply(changes_.emplace_back(Change{restriction.option, 0}), 1);
}

void Subproblem::fix_by_reduced_cost(const LagrangianBound& lagrangian, std::int64_t value) {
  const double gap = lagrangian.gap(value);
  // Backwards, because closing a decision moves the last open one into its place.
  for (auto index = program_.open().size(); index-- > 0;) {
    const Program::Choice& choice = program_.decisions()[program_.open()[index]];
    for (int option = choice.first; option < choice.end && choice.pieces > 0; ++option) {
      if (!program_.options()[option].allowed || lagrangian.reduced_cost(option) <= 0) continue;
      const std::int64_t most =
          affordable_pieces(gap, lagrangian.reduced_cost(option), choice.pieces);
      if (most < choice.pieces) restrict({option, false, most});
    }
  }
}

void Subproblem::undo(std::size_t mark) {
  for (; changes_.size() > mark; changes_.pop_back()) apply(changes_.back(), -1);
}

void Subproblem::commit(int option, std::int64_t pieces) {
  apply(changes_.emplace_back(Change{option, pieces}), 1);
}

void Subproblem::apply(const Change& change, int sign) {
  if (change.pieces == 0) return program_.allow(change.option, sign < 0);
  program_.commit(change.option, sign * change.pieces);
  const int unit = program_.options()[change.option].unit;
  if (unit != Program::left_out) stored_[unit] += sign * change.pieces;
}

}  // namespace stowage::exact
