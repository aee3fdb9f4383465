#pragma once

#include <cstdint>
#include <vector>

#include "stowage/exact/relaxation/program.hpp"

namespace stowage::exact {

/// Finds the best prices for a `Program`, by a dual simplex method with long steps.
///
/// Decisions take no rows in the basis (Dantzig and Van Slyke's generalised upper bounds). Each
/// sends its pieces to a key variable, its best option at the current prices, and the basis holds
/// the options that tie with their key variables. So the basis is as small as the number of
/// capacities, and one iteration may change the key variables of thousands of decisions.
///
/// Nothing that it returns is trusted: bounds come from `LagrangianBound`.
class Simplex {
 public:
  /// All that is needed to take up the work again.
  struct Basis {
    std::vector<int> basic{};    ///< By row: an option, or ~r for the slack of row r.
    std::vector<int> leaders{};  ///< By row: the key variable that the option ties with.
    std::vector<double> inverse{};
    std::vector<double> prices{};
  };

  /// Pieces, perhaps not whole, that take an option.
  struct Share {
    int option = 0;
    double pieces = 0;
  };

  explicit Simplex(const Program& program);

  /// Begins again from the current basis, after `program` has been narrowed.
  void resume(const Program& program);
  /// One iteration. False when there is no more to gain.
  bool iterate(const Program& program);

  const Basis& basis() const { return basis_; }
  /// Goes back to an earlier basis. `resume` must follow.
  void restore(const Basis& basis) { basis_ = basis; }

  const std::vector<double>& prices() const { return basis_.prices; }
  /// If the program seems to have no solution, prices that should prove it; else empty.
  const std::vector<double>& farkas_ray() const { return farkas_ray_; }
  /// The current solution of the open decisions.
  void solution(const Program& program, std::vector<Share>& shares) const;

  // The names of version 1.0.
  const std::vector<double>& refutation() const { return farkas_ray(); }

 private:
  /// A basic variable whose amount is out of range, and by how much.
  struct Violation {
    int row = -1;
    bool of_key_variable = false;
    double amount = 0;
  };
  /// The length of step at which an option overtakes its key variable, or a price reaches 0.
  struct Breakpoint {
    double step = 0;
    int entering = 0;
  };

  double* inverse_row(int row) { return &basis_.inverse[row * rows_]; }
  bool is_basic(int variable) const;
  int decision_at(const Program& program, int row) const;
  double key_variable_amount(const Program& program, int decision) const;

  void set_key_variable(const Program& program, int option);
  int best_option(const Program& program, int decision) const;
  Violation worst_violation(const Program& program);
  void exchange_with_key_variable(const Program& program, int row);
  void aim(const Program& program, const Violation& violation);
  void add_breakpoint(const Program& program, int decision);
  bool find_entering(const Program& program, double slope, Breakpoint& entering);
  void pivot(const Program& program, int row, int entering);

  int rows_;
  Basis basis_;
  int iterations_left_ = 0;
  std::vector<double> farkas_ray_;

  std::vector<double> scales_;  ///< By row: its largest size, which makes rows comparable.
  std::vector<double> costs_;   ///< By option: its value, perturbed to break ties.
  std::vector<double> spans_;   ///< By option: its largest scaled size.
  double total_value_ = 0;

  std::vector<int> key_variable_of_;  ///< By decision.
  std::vector<double> rest_;          ///< By row: the room that the key variables leave.
  std::vector<double> amounts_;       ///< By row: the amount of its basic variable.
  std::vector<double> charges_;       ///< By option, at the current prices.
  std::vector<double> direction_;     ///< By row: how the price moves in this iteration.
  std::vector<double> rates_;         ///< By option: how the charge moves.
  std::vector<double> column_;
  std::vector<bool> tied_;  ///< By decision: whether it has an option in the basis.
  std::vector<Breakpoint> breakpoints_;
  double tolerance_ = 0;
  double least_rate_ = 0;
};

}  // namespace stowage::exact
