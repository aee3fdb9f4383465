#include "stowage/exact/mip/neighbourhoods.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace stowage::exact::mip {

Neighbourhoods::Neighbourhoods(const Subproblem& root)
    : root_(&root), choices_(root.model().size()) {
  const Model& model = root.model();
  for (int variable = 0; variable < model.size(); ++variable) {
    reduced_costs_.push_back(root.safe_bound().reduced_cost(variable));
    units_ = std::max(units_, model.variables[variable].unit + 1);
    if (model.variables[variable].warehouse == Model::none) continue;
    warehouses_.push_back(model.variables[variable].warehouse);
  }
  std::sort(warehouses_.begin(), warehouses_.end());
  warehouses_.erase(std::unique(warehouses_.begin(), warehouses_.end()), warehouses_.end());
  for (int index = 0; index < std::ssize(model.rows); ++index) {
    const Model::Row& row = model.rows[index];
    const auto counts = [](const Term& term) { return term.coefficient == 1; };
    if (!std::all_of(row.terms.begin(), row.terms.end(), counts)) continue;
    for (const Term& term : row.terms) choices_[term.variable].push_back(index);
    level_choice(row);
  }
  for (const double cost : reduced_costs_) typical_cost_ += std::abs(cost) / model.size();
  work_ = 10 * model.extent();
}

/// Where one variable takes all that a row allows, its upper bound and the row say the same. The
/// row gets the credit, so that the others' reduced costs tell what a swap would lose.
void Neighbourhoods::level_choice(const Model::Row& row) {
  for (const Term& chosen : row.terms) {
    const double credit = reduced_costs_[chosen.variable];
    if (credit <= 0 || root_->domain()[chosen.variable].upper != row.most) continue;
    for (const Term& term : row.terms) {
      if (term.variable != chosen.variable) reduced_costs_[term.variable] -= credit;
    }
    return;
  }
}

double Neighbourhoods::price_of_change(int variable, const Values& centre) const {
  const bool differs =
      std::abs(root_->value(variable) - static_cast<double>(centre[variable])) > 1e-6;
  return (differs ? 0 : std::abs(reduced_costs_[variable])) + 1e-3 * typical_cost_ + 1e-9;
}

void Neighbourhoods::rank_core(const Values& centre, Random& random) {
  for (auto& [key, variable] : ranking_) {
    key = price_of_change(variable, centre) * (0.1 + random.fraction());
  }
}

void Neighbourhoods::rank_units(Random& random) {
  const std::uint64_t seed = random.bits();
  for (auto& [key, variable] : ranking_) {
    key = static_cast<double>(Random::mix(seed, root_->model().variables[variable].unit) >> 11U);
  }
}

void Neighbourhoods::rank_warehouses(const Values& centre, Random& random) {
  const Model& model = root_->model();
  random.shuffle(warehouses_);
  const auto end = warehouses_.begin() + std::min(warehouses(), 2 + random.below(2));
  const auto is_chosen = [&](int variable) {
    return std::find(warehouses_.begin(), end, model.variables[variable].warehouse) != end;
  };
  // A unit that is all in other warehouses has nothing to offer.
  std::vector<std::int64_t> elsewhere(units_);
  for (const auto& [key, variable] : ranking_) {
    if (!is_chosen(variable)) elsewhere[model.variables[variable].unit] += centre[variable];
  }
  std::erase_if(ranking_, [&](const auto& entry) {
    const int variable = entry.second;
    return !is_chosen(variable) ||
           (centre[variable] == 0 &&
            elsewhere[model.variables[variable].unit] >= model.ranges[variable].upper);
  });
  const std::uint64_t seed = random.bits();
  for (auto& [key, variable] : ranking_) {
    const auto noise =
        static_cast<double>(Random::mix(seed, model.variables[variable].unit) >> 11U);
    key = noise * (price_of_change(variable, centre) + 0.1 * typical_cost_);
  }
}

std::vector<Range> Neighbourhoods::choose(Neighbourhood kind, int size, const Values& centre,
                                          std::int64_t cutoff, Random& random) {
  const Model& model = root_->model();
  const double gap = root_->gap(root_->safe_bound(), cutoff);
  std::vector<Range> ranges = root_->domain().ranges();
  allowed_.resize(model.size());
  ranking_.clear();
  for (int variable = 0; variable < model.size(); ++variable) {
    Range& allowed = allowed_[variable];
    allowed =
        Subproblem::affordable(root_->safe_bound().reduced_cost(variable), ranges[variable], gap);
    if (model.variables[variable].unit == Model::none) continue;
    ranges[variable] = {centre[variable], centre[variable]};
    allowed = {std::min(allowed.lower, centre[variable]),
               std::max(allowed.upper, centre[variable])};
    if (!allowed.fixed()) ranking_.emplace_back(0, variable);
  }
  work_ += 15 * std::int64_t{model.size()} + 30 * std::ssize(ranking_);
  if (kind == Neighbourhood::core) rank_core(centre, random);
  if (kind == Neighbourhood::units) rank_units(random);
  if (kind == Neighbourhood::warehouses) rank_warehouses(centre, random);
  if (size < std::ssize(ranking_)) {
    std::nth_element(ranking_.begin(), ranking_.begin() + size, ranking_.end());
    ranking_.resize(size);
  }
  for (const auto& [key, variable] : ranking_) {
    ranges[variable] = allowed_[variable];
    if (kind == Neighbourhood::warehouses) continue;
    // A variable can rise only if one that it competes with can fall.
    for (const int row : choices_[variable]) {
      for (const Term& term : model.rows[row].terms) {
        if (centre[term.variable] > 0) ranges[term.variable] = allowed_[term.variable];
      }
      work_ += 2 * std::ssize(model.rows[row].terms);
    }
  }
  return ranges;
}

}  // namespace stowage::exact::mip
