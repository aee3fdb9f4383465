#include "stowage/app/what_if/absence.hpp"

#include <algorithm>
#include "stowage/model/instance.hpp"

namespace stowage::app {
namespace {

constexpr int most_rounds = 8;

Decimal piece_value(const Problem& problem, const Unit& unit) {
  return effective_value(unit, problem.horizon).value_or(unit.value);
}

std::string obstacle_to(const Problem& problem, int index) {
  const Unit& unit = problem.units[index];
  if (unit.rule == Rule::never) return "It is pinned out.";
  if (unit.quantity == 0) return "Its quantity is zero.";
  if (make_instance(problem).homes[index] != 0) return {};
  return unit.needs.empty() ? "It is too large for any warehouse."
                            : "No warehouse both meets its needs and has room for it.";
}

/// `problem` with `bonus` added to the unit's value and one piece of it made a `must`. Where there
/// are more pieces, that one becomes a last unit of its own.
Problem with_piece_forced(const Problem& problem, int index, Decimal bonus) {
  Problem forced = problem;
  for (Unit& unit : forced.units) unit.value = piece_value(problem, unit);
  forced.horizon.reset();
  Unit& unit = forced.units[index];
  unit.value += bonus;
  Unit piece = unit;
  piece.quantity = 1;
  piece.rule = Rule::must;
  if (unit.quantity == 1) {
    unit = piece;
  } else {
    if (unit.quantity != unlimited) --unit.quantity;
    forced.units.push_back(piece);
  }
  return forced;
}

/// The answer to a forced problem as one to the original.
std::shared_ptr<const Answer> restate(const Answer& forced, const Answer& best, int unit) {
  Result result = forced.result;
  for (Stored& stored : result.placement) {
    if (stored.unit == std::ssize(best.pieces)) stored.unit = unit;
  }
  normalise(result.placement);
  result.value = make_report(*best.problem, result.placement).placed.effective_value;
  return make_answer(best.problem, std::move(result));
}

}  // namespace

void AbsenceStudy::start(std::shared_ptr<const Answer> best, int unit) {
  clear();
  best_ = std::move(best);
  unit_ = unit;
  absence_.obstacle = best_->pieces[unit] > 0
                          ? "The best known placement does store it. The run has yet to find that."
                          : obstacle_to(*best_->problem, unit);
  absence_.proved = best_->result.status == Status::optimal;
  finished_ = !absence_.obstacle.empty();
  if (!finished_) solve_with_bonus();
}

void AbsenceStudy::clear() {
  solve_.clear();
  best_ = nullptr;
  bonus_ = {};
  round_ = 0;
  absence_ = {};
}

void AbsenceStudy::solve_with_bonus() {
  solve_.start(std::make_shared<const Problem>(with_piece_forced(*best_->problem, unit_, bonus_)),
               resolve({{"method", "auto"}}), best_->result.placement);
}

void AbsenceStudy::update() {
  if (!working() || solve_.working()) return;
  finished_ = true;
  const auto forced = solve_.answer();
  if (forced && forced->result.has_placement()) {
    take(*restate(*forced, *best_, unit_));
  } else if (round_ > 0) {
    absence_.proved = false;
  } else if (!solve_.failure().empty()) {
    absence_.obstacle = "This could not be worked out: " + solve_.failure() + ".";
  } else {
    absence_.obstacle = forced && forced->result.status == Status::infeasible
                            ? "No placement can hold it and keep the other rules."
                            : "No placement that holds it was found in the time.";
  }
}

// A placement that costs c and holds k pieces breaks even at a bonus of c / k. Solving again at
// that bonus finds one that breaks even sooner, if there is one: Dinkelbach's method.
void AbsenceStudy::take(const Answer& forced) {
  const Problem& problem = *best_->problem;
  const Unit& unit = problem.units[unit_];
  if (round_ == 0) absence_.taking = difference(*best_, forced);
  absence_.proved = absence_.proved && forced.result.status == Status::optimal;

  const Wide cost = std::max(best_->result.value - forced.result.value, Decimal()).millionths();
  const std::int64_t pieces = forced.pieces[unit_];
  const Decimal bonus = Decimal::from_millionths((cost + pieces - 1) / pieces);
  if (round_ > 0 && bonus >= bonus_) return;
  bonus_ = bonus;
  absence_.entry_value = piece_value(problem, unit) + bonus;
  if (unit.quantity == 1 || cost == 0) return;
  if (++round_ == most_rounds) {
    absence_.proved = false;
    return;
  }
  finished_ = false;
  solve_with_bonus();
}

}  // namespace stowage::app
