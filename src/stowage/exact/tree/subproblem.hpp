#pragma once

#include <cstdint>
#include <vector>

#include "stowage/exact/relaxation/lagrangian_bound.hpp"
#include "stowage/exact/relaxation/program.hpp"

namespace stowage::exact {

/// One side of a branch: at least, or at most, so many of the open pieces take an option.
struct Branch {
  int option = 0;
  bool at_least = true;
  std::int64_t pieces = 0;

  Branch opposite() const { return {option, !at_least, at_least ? pieces - 1 : pieces + 1}; }
};

/// The pooled program of an instance, narrowed by restrictions that can be taken back.
class Subproblem {
 public:
  /// `instance` must outlive it.
  explicit Subproblem(const Instance& instance);

  const Program& program() const { return program_; }
  /// By unit, the pieces committed to being stored.
  const std::vector<std::int64_t>& stored() const { return stored_; }
  bool overloaded() const;

  void restrict(const Branch& restriction);
  /// Rules out whatever loses too much for a solution to be worth `value`.
  void fix_by_reduced_cost(const LagrangianBound& lagrangian, std::int64_t value);

  /// A point that `undo` can go back to.
  std::size_t mark() const { return changes_.size(); }
  void undo(std::size_t mark);

  // The names of version 1.0.
  void narrow(const LagrangianBound& bound, std::int64_t value) {
    fix_by_reduced_cost(bound, value);
  }

 private:
  /// Pieces committed to an option or, if there are none, the option forbidden.
  struct Change {
    int option = 0;
    std::int64_t pieces = 0;
  };

  void commit(int option, std::int64_t pieces);
  void apply(const Change& change, int sign);

  Program program_;
  std::vector<std::int64_t> stored_;
  std::vector<Change> changes_;
};

}  // namespace stowage::exact
