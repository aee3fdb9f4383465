#include "stowage/exact/mip/symmetry.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

namespace stowage::exact::mip {

Symmetry::Symmetry(const Model& model) : model_(&model), places_(model.size()) {
  const auto warehouse_of = [&](int variable) { return model.variables[variable].warehouse; };
  for (int variable = 0; variable < model.size(); ++variable) {
    const int warehouse = warehouse_of(variable);
    if (warehouse == Model::none) continue;
    if (warehouse >= std::ssize(variables_)) variables_.resize(warehouse + 1);
    places_[variable] = static_cast<int>(variables_[warehouse].size());
    variables_[warehouse].push_back(variable);
  }
  next_alike_.assign(variables_.size(), 0);
  if (variables_.size() < 2) return;

  // A description lists all that the model says of a warehouse, without naming it.
  std::vector<Values> descriptions(variables_.size());
  for (std::size_t warehouse = 0; warehouse < variables_.size(); ++warehouse) {
    descriptions[warehouse].push_back(std::ssize(variables_[warehouse]));
    for (const int variable : variables_[warehouse]) {
      descriptions[warehouse].push_back(model.variables[variable].objective);
    }
  }
  constexpr std::int64_t own_row = -1;
  for (std::int64_t index = 0; index < std::ssize(model.rows); ++index) {
    const Model::Row& row = model.rows[index];
    const int first = row.terms.empty() ? Model::none : warehouse_of(row.terms[0].variable);
    const bool is_own = first != Model::none &&
                        std::all_of(row.terms.begin(), row.terms.end(), [&](const Term& term) {
                          return warehouse_of(term.variable) == first;
                        });
    if (is_own)
      descriptions[first].insert(descriptions[first].end(), {own_row - 1, row.least, row.most});
    for (const auto& [variable, coefficient] : row.terms) {
      if (warehouse_of(variable) == Model::none) continue;
      Values& description = descriptions[warehouse_of(variable)];
      description.insert(description.end(),
                         {is_own ? own_row : index, places_[variable], coefficient});
    }
  }
  std::map<Values, int> classes;
  for (int warehouse = 0; warehouse < std::ssize(variables_); ++warehouse) {
    const int first =
        classes.try_emplace(std::move(descriptions[warehouse]), warehouse).first->second;
    next_alike_[warehouse] = warehouse;
    std::swap(next_alike_[warehouse], next_alike_[first]);
  }
  work_ = 15 * model.extent();
}

const std::vector<int>& Symmetry::orbit(int variable, const Domain& domain) {
  orbit_.assign(1, variable);
  const int warehouse = model_->variables[variable].warehouse;
  if (warehouse == Model::none) return orbit_;
  const std::vector<int>& own = variables_[warehouse];
  for (int other = next_alike_[warehouse]; other != warehouse; other = next_alike_[other]) {
    const auto difference =
        std::mismatch(own.begin(), own.end(), variables_[other].begin(),
                      [&](int left, int right) { return domain[left] == domain[right]; });
    work_ += 10 + 2 * (difference.first - own.begin());
    if (difference.first == own.end()) orbit_.push_back(variables_[other][places_[variable]]);
  }
  return orbit_;
}

}  // namespace stowage::exact::mip
