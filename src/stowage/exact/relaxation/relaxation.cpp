#include "stowage/exact/relaxation/relaxation.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "stowage/exact/greedy.hpp"

namespace stowage::exact {

Relaxation::Relaxation(Program program, std::int64_t most_work)
    : program_(std::move(program)), simplex_(program_), most_work_(most_work) {}

double Relaxation::progress() const { return iterations_ / (iterations_ + 2.0 * program_.rows()); }

Stop Relaxation::advance(Incumbent& incumbent) {
  constexpr int iterations_per_bound = 8;
  spend(iteration_work(program_));
  const bool more = simplex_.iterate(program_) && work() < most_work_;
  if (!more || ++iterations_ % iterations_per_bound == 0) {
    incumbent.tighten(safe_bound(program_, simplex_, lagrangian_));
  }
  return more ? Stop::running : Stop::finished;
}

Placement Relaxation::rounded_down() const {
  const bool separate = std::has_single_bit(program_.pools().front());
  std::vector<Simplex::Share> shares;
  simplex_.solution(program_, shares);
  Placement placement;
  for (const Simplex::Share& share : shares) {
    const Program::Option& option = program_.options()[share.option];
    const std::int64_t most = program_.decisions()[option.decision].pieces;
    const double pieces = std::min(share.pieces + 1e-6, static_cast<double>(most));
    if (option.unit == Program::left_out || !(pieces >= 1)) continue;
    placement.push_back({option.unit, separate ? option.route - 1 : anywhere,
                         std::min(most, static_cast<std::int64_t>(pieces))});
  }
  return placement;
}

std::int64_t safe_bound(const Program& program, const Simplex& simplex,
                        LagrangianBound& lagrangian) {
  if (!simplex.farkas_ray().empty()) {
    lagrangian.compute(program, simplex.farkas_ray());
    if (lagrangian.bound() < 0) return lagrangian.bound();
  }
  lagrangian.compute(program, simplex.prices());
  return lagrangian.bound();
}

std::int64_t iteration_work(const Program& program) {
  return 2 * program.sweep_work() + 3 * program.rows() * program.rows();
}

}  // namespace stowage::exact
