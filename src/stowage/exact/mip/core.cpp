#include "stowage/exact/mip/core.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <tuple>
#include <utility>

namespace stowage::exact::mip {
namespace {

constexpr int most_shared_rows = 32;
constexpr std::size_t most_core_pieces = 400;
constexpr std::size_t most_moves = 12;
/// Of the same unit in the same place.
constexpr std::int64_t most_alike_pieces = 3;

/// Variables that share some pieces: those of a unit or of a group, or a variable on its own.
struct Choice {
  std::vector<int> variables;
  std::int64_t pieces;
  bool may_leave_out;
};

class CoreFinder {
 public:
  explicit CoreFinder(Subproblem& root)
      : root_(&root), model_(&root.model()), duals_(root.duals()) {}

  std::optional<Core> find() && {
    if (!divide_rows()) return std::nullopt;
    core_.start.resize(model_->size());
    for (const Choice& choice : choices_) round(choice);
    price_rows();
    for (const Choice& choice : choices_) list_pieces(choice);
    std::stable_sort(core_.pieces.begin(), core_.pieces.end(),
                     [](const auto& left, const auto& right) {
                       return left.moves[0].cost < right.moves[0].cost;
                     });
    core_.pieces.resize(std::min(core_.pieces.size(), most_core_pieces));
    for (Core::Piece& piece : core_.pieces) {
      for (Core::Move& move : piece.moves) move.uses = uses(piece.from, move.to);
    }
    return std::move(core_);
  }

 private:
  bool divide_rows() {
    std::vector<bool> is_taken(model_->size());
    for (int index = 0; index < std::ssize(model_->rows); ++index) {
      const Model::Row& row = model_->rows[index];
      const auto is_free = [&](const Term& term) {
        return term.coefficient == 1 && !is_taken[term.variable];
      };
      if (row.most < 0 || row.most == unlimited ||
          !std::all_of(row.terms.begin(), row.terms.end(), is_free)) {
        shared_.push_back(index);
        continue;
      }
      choices_.push_back({{}, row.most, row.least < row.most});
      for (const Term& term : row.terms) {
        choices_.back().variables.push_back(term.variable);
        is_taken[term.variable] = true;
      }
    }
    for (int variable = 0; variable < model_->size(); ++variable) {
      if (!is_taken[variable])
        choices_.push_back({{variable}, model_->ranges[variable].upper, true});
    }
    return !shared_.empty() && std::ssize(shared_) <= most_shared_rows;
  }

  /// Rounds the running total, so that the count of pieces is kept.
  void round(const Choice& choice) {
    double total = 0;
    std::int64_t placed = 0;
    for (const int variable : choice.variables) {
      total += root_->value(variable);
      const std::int64_t whole = std::clamp(linear::round_down(total + 0.5), placed, choice.pieces);
      core_.start[variable] = whole - std::exchange(placed, whole);
    }
  }

  void price_rows() {
    for (const Model::Variable& variable : model_->variables) {
      gains_.push_back(static_cast<double>(variable.objective));
    }
    for (const int index : shared_) {
      const Model::Row& row = model_->rows[index];
      const double dual = duals_[index];
      double relaxed = 0;
      double rounded = 0;
      for (const auto& [variable, whole] : row.terms) {
        const auto coefficient = static_cast<double>(whole);
        relaxed += coefficient * root_->value(variable);
        rounded += coefficient * static_cast<double>(core_.start[variable]);
        gains_[variable] -= dual * coefficient;
      }
      const auto least = static_cast<double>(row.least);
      const auto most = static_cast<double>(row.most);
      const double sign = most - relaxed <= relaxed - least ? 1 : -1;
      const double side = sign > 0 ? most : least;
      signs_.push_back(sign);
      core_.rows.push_back({sign * (side - rounded), std::max(0.0, sign * (side - relaxed)),
                            most - least, std::abs(dual)});
    }
  }

  void list_pieces(const Choice& choice) {
    std::vector<int> places = choice.variables;
    if (choice.may_leave_out) places.push_back(Model::none);
    const auto gain = [&](int place) { return place == Model::none ? 0 : gains_[place]; };
    std::stable_sort(places.begin(), places.end(),
                     [&](int left, int right) { return gain(left) > gain(right); });
    std::int64_t left_out = choice.pieces;
    for (const int variable : choice.variables) left_out -= core_.start[variable];
    for (const int from : places) {
      const std::int64_t pieces = from == Model::none ? left_out : core_.start[from];
      if (pieces == 0) continue;
      Core::Piece piece{from};
      for (const int to : places) {
        if (piece.moves.size() == most_moves) break;
        if (to != from) piece.moves.push_back({to, std::max(0.0, gain(from) - gain(to))});
      }
      if (piece.moves.empty()) continue;
      core_.pieces.insert(core_.pieces.end(), std::min(pieces, most_alike_pieces), piece);
    }
  }

  std::vector<float> uses(int from, int to) const {
    std::vector<float> uses;
    for (std::size_t row = 0; row < shared_.size(); ++row) {
      const std::vector<Term>& terms = model_->rows[shared_[row]].terms;
      const auto coefficient = [&](int variable) {
        const auto term = std::partition_point(
            terms.begin(), terms.end(), [&](const Term& own) { return own.variable < variable; });
        const bool is_there = term != terms.end() && term->variable == variable;
        return is_there ? static_cast<double>(term->coefficient) : 0;
      };
      uses.push_back(static_cast<float>(signs_[row] * (coefficient(to) - coefficient(from))));
    }
    return uses;
  }

  const Subproblem* root_;
  const Model* model_;
  std::vector<double> duals_;
  std::vector<Choice> choices_;
  std::vector<int> shared_;
  std::vector<double> signs_;
  std::vector<double> gains_;  ///< By variable, less the price of what it uses of the shared rows.
  Core core_;
};

}  // namespace

std::optional<Core> find_core(Subproblem& root) { return CoreFinder(root).find(); }

}  // namespace stowage::exact::mip
