#include "stowage/exact/mip/neighbourhood_search.hpp"

#include <algorithm>
#include <iterator>

#include <utility>

#include "stowage/exact/mip/branch_and_bound.hpp"

namespace stowage::exact::mip {

NeighbourhoodSearch::NeighbourhoodSearch(const Instance& instance, std::int64_t memory_bytes,
                                         std::uint64_t seed)
    : instance_(&instance), memory_bytes_(memory_bytes), random_(seed) {}

std::int64_t NeighbourhoodSearch::parts_work() const {
  const auto work_of = [](const auto& part) { return part ? part->work() : 0; };
  return finished_work_ + work_of(presolve_) + work_of(root_) + work_of(neighbourhoods_) +
         work_of(solver_) + work_of(beam_);
}

Stop NeighbourhoodSearch::advance(Incumbent& incumbent) {
  spend(10);
  if (incumbent.settled()) return Stop::proved;
  Stop stop = Stop::running;
  if (!neighbourhoods_) {
    stop = prepare(incumbent);
  } else if (beam_) {
    advance_beam(incumbent);
  } else if (!solver_) {
    begin(incumbent);
  } else {
    if (const auto values = solver_->advance()) offer(*values, incumbent);
    if (solver_->finished() || static_cast<double>(solver_->work()) > effort_) end();
  }
  const std::int64_t total = parts_work();
  spend(total - std::exchange(counted_, total));
  return stop;
}

Stop NeighbourhoodSearch::prepare(Incumbent& incumbent) {
  if (!linear_) {
    if (!fits_in_memory(*instance_, memory_bytes_)) return Stop::memory;
    linear_ = linear_model(*instance_);
    spend(30 * linear_model_size(*instance_));
  } else if (!presolve_) {
    const Model model = make_model(*linear_);
    linear_->rows = {};
    presolve_.emplace(model, model.ranges);
  } else if (!root_) {
    if (presolve_->reduce()) return Stop::running;
    if (presolve_->impossible()) incumbent.settle();
    root_.emplace(presolve_->model());
  } else if (root_->solve(-unlimited)) {
    incumbent.tighten(root_->bound());
    neighbourhoods_.emplace(*root_);
    for (int variable = 0; variable < root_->model().size(); ++variable) {
      centre_.push_back(root_->rounded(variable, 1e-6));
    }
    arms_ = {{Neighbourhood::core}, {Neighbourhood::units}};
    if (neighbourhoods_->warehouses() > 1) arms_.push_back({Neighbourhood::warehouses});
    core_ = find_core(*root_);
    if (core_) arms_.push_back({std::nullopt});
    const std::int64_t extent = root_->model().extent();
    effort_ += 100 * static_cast<double>(extent);
    spend(30 * extent);
  }
  return Stop::running;
}

void NeighbourhoodSearch::follow(const Incumbent& incumbent) {
  if (!incumbent.found() || incumbent.cutoff() == centre_value_) return;
  centre_value_ = incumbent.cutoff();
  Placement placement = incumbent.placement();
  normalise(placement);
  auto next = placement.begin();
  for (int index = 0; index < std::ssize(linear_->variables); ++index) {
    const LinearModel::Variable& variable = linear_->variables[index];
    if (variable.role != LinearModel::Variable::Role::pieces) break;
    const bool is_stored = next != placement.end() && next->unit == variable.unit &&
                           next->warehouse == variable.warehouse;
    const std::int64_t pieces = is_stored ? (next++)->quantity : 0;
    const Image& image = presolve_->images()[index];
    if (image.factor == 0) continue;
    const auto [lower, upper] = root_->model().ranges[image.variable];
    centre_[image.variable] = std::clamp((pieces - image.offset) / image.factor, lower, upper);
  }
  spend(20 * std::ssize(linear_->variables));
}

void NeighbourhoodSearch::begin(const Incumbent& incumbent) {
  follow(incumbent);
  const auto end = incumbent.found() ? arms_.end() : arms_.begin() + 1;
  arm_ = &*std::min_element(arms_.begin(), end, [](const Arm& left, const Arm& right) {
    return left.spent < right.spent;
  });
  improved_ = false;
  if (!arm_->kind) {
    const double gap = root_->gap(root_->safe_bound(), incumbent.cutoff());
    beam_.emplace(*core_, gap + 0.5, static_cast<int>(arm_->size), random_);
    return;
  }
  const std::vector<Range> ranges = neighbourhoods_->choose(
      *arm_->kind, static_cast<int>(arm_->size), centre_, incumbent.cutoff(), random_);
  solver_.emplace(root_->model(), ranges, TreeParameters{.plunge = 1, .reliability = 0},
                  incumbent.cutoff());
}

void NeighbourhoodSearch::offer(const Values& values, Incumbent& incumbent) {
  improved_ = incumbent.offer(placement_of(*linear_, presolve_->expand(values))) || improved_;
  spend(20 * std::ssize(linear_->variables));
}

void NeighbourhoodSearch::advance_beam(Incumbent& incumbent) {
  if (!beam_->finished()) return beam_->advance();
  const auto values = beam_->solution();
  const auto is_within = [](std::int64_t value, Range range) {
    return range.lower <= value && value <= range.upper;
  };
  if (values &&
      std::equal(values->begin(), values->end(), root_->model().ranges.begin(), is_within)) {
    offer(*values, incumbent);
  }
  // A state takes up to 4 bytes at each of 400 stages, and ties may double their count.
  const double widest = std::clamp(static_cast<double>(memory_bytes_) / 8000, 30.0, 1e5);
  const auto work = static_cast<double>(beam_->work());
  arm_->spent += improved_ ? -2 * work : work;
  arm_->size = std::min(widest, arm_->size * (improved_ ? 1.1 : 1.3));
  finished_work_ += beam_->work();
  beam_.reset();
}

void NeighbourhoodSearch::end() {
  const auto work = static_cast<double>(solver_->work());
  arm_->spent += work - (improved_ ? 3 * effort_ : 0);
  const double growth = solver_->finished() ? (work < effort_ / 4 ? 1.2 : 1.05) : 0.9;
  arm_->size = std::clamp(arm_->size * growth, 4.0, root_->model().size() + 4.0);
  if (!improved_) effort_ += work / 100;
  finished_work_ += solver_->work();
  solver_.reset();
}

}  // namespace stowage::exact::mip
