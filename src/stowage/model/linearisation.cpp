#include "stowage/model/linearisation.hpp"

#include <algorithm>

#include "stowage/model/rule_kind.hpp"

namespace stowage {

LinearModel Linearisation::write() && {
  model_.constant = instance_->constant;
  add_pieces();
  std::vector<std::vector<int>> by_warehouse(instance_->warehouses);
  for (int variable = 0; variable < first_variable_.back(); ++variable) {
    by_warehouse[model_.variables[variable].warehouse].push_back(variable);
  }
  add_quantities();
  add_rules();
  for (int warehouse = 0; warehouse < instance_->warehouses; ++warehouse) {
    add_capacities(warehouse, by_warehouse[warehouse]);
  }
  for (int plan = 0; plan < std::ssize(instance_->excluded_plans); ++plan) {
    begin(Role::excluded_plan, plan);
    exclude(instance_->excluded_plans[plan]);
  }
  return std::move(model_);
}

Linearisation::Terms Linearisation::terms(int tally, int warehouse) const {
  const Tally& counted = instance_->tallies[tally];
  const auto& variables = model_.variables;
  Terms terms;
  for (const int unit : counted.members) {
    const auto last = variables.begin() + first_variable_[unit + 1];
    auto variable =
        std::partition_point(variables.begin() + first_variable_[unit], last,
                             [&](const auto& own) { return own.warehouse < warehouse; });
    for (; variable != last &&
           (warehouse == all_warehouses_together || variable->warehouse == warehouse);
         ++variable) {
      terms.push_back({static_cast<int>(variable - variables.begin()),
                       instance_->amount(counted, unit, variable->warehouse)});
    }
  }
  return terms;
}

std::optional<int> Linearisation::indicator(int tally, int warehouse) {
  const auto [entry, is_new] = indicators_.try_emplace({tally, warehouse});
  if (!is_new) return entry->second;
  Terms sum = terms(tally, warehouse);
  const std::int64_t largest = largest_sum(sum);
  if (largest == 0) return std::nullopt;
  if (largest == 1 && sum.size() == 1) return entry->second = sum[0].variable;
  entry->second = add_binary();
  sum.push_back({*entry->second, -largest});
  add_row(std::move(sum), -unlimited, 0);
  return entry->second;
}

int Linearisation::used(int warehouse) {
  const auto [entry, is_new] =
      used_.try_emplace(warehouse, static_cast<int>(model_.variables.size()));
  if (is_new) {
    model_.variables.push_back({.objective = -instance_->cost(warehouse),
                                .warehouse = warehouse,
                                .role = LinearModel::Variable::Role::used});
  }
  return entry->second;
}

int Linearisation::add_binary() {
  model_.variables.push_back({.warehouse = next_row_.warehouse});
  return static_cast<int>(model_.variables.size()) - 1;
}

void Linearisation::add_row(Terms terms, std::int64_t least, std::int64_t most) {
  std::sort(terms.begin(), terms.end(),
            [](const auto& left, const auto& right) { return left.variable < right.variable; });
  for (std::size_t term = 1; term < terms.size(); ++term) {
    if (terms[term].variable != terms[term - 1].variable) continue;
    terms[term].coefficient += std::exchange(terms[term - 1].coefficient, 0);
  }
  std::erase_if(terms, [](const auto& term) { return term.coefficient == 0; });
  if (terms.empty() && least <= 0 && most >= 0) return;
  LinearModel::Row& row = model_.rows.emplace_back(next_row_);
  row.terms = std::move(terms);
  row.least = least;
  row.most = most;
}

/// No more of a unit is stored in all than its own most, however many warehouses could take that.
std::int64_t Linearisation::largest_sum(const Terms& terms) const {
  std::int64_t sum = 0;
  for (std::size_t term = 0; term < terms.size();) {
    const int unit = model_.variables[terms[term].variable].unit;
    std::int64_t pieces = 0;
    std::int64_t coefficient = 0;
    for (; term < terms.size() && model_.variables[terms[term].variable].unit == unit; ++term) {
      pieces = std::min(pieces + most(terms[term].variable), instance_->most[unit]);
      coefficient = std::max(coefficient, terms[term].coefficient);
    }
    sum += pieces * coefficient;
  }
  return sum;
}

void Linearisation::begin(Role role, int index, int warehouse) {
  next_row_ = {.role = role, .index = index, .warehouse = warehouse};
}

void Linearisation::append_pieces(int unit, std::int64_t coefficient, Terms& terms) const {
  for (int variable = first_variable_[unit]; variable < first_variable_[unit + 1]; ++variable) {
    terms.push_back({variable, coefficient});
  }
}

void Linearisation::add_pieces() {
  const Instance& instance = *instance_;
  first_variable_.push_back(0);
  for (int unit = 0; unit < instance.units; ++unit) {
    instance.for_each_eligible(unit, [&](int warehouse) {
      const std::int64_t most =
          std::min(instance.most[unit],
                   pieces_that_fit(instance.size(unit, warehouse), instance.capacity(warehouse)));
      if (most <= 0) return;
      model_.variables.push_back({most, instance.gain(unit, warehouse), unit, warehouse,
                                  LinearModel::Variable::Role::pieces});
    });
    first_variable_.push_back(static_cast<int>(model_.variables.size()));
  }
  for (int warehouse = 0; warehouse < instance.warehouses; ++warehouse) {
    if (instance.cost(warehouse) > 0) used(warehouse);
  }
}

void Linearisation::add_quantities() {
  for (int unit = 0; unit < instance_->units; ++unit) {
    const std::int64_t least = instance_->least[unit];
    const std::int64_t most = instance_->most[unit];
    Terms terms;
    append_pieces(unit, 1, terms);
    begin(Role::quantity, unit);
    if (least > most) {
      add_row({}, 1, unlimited);
    } else if (least > 0 || terms.size() > 1) {
      add_row(std::move(terms), least > 0 ? least : -unlimited, most);
    }
  }
  for (int index = 0; index < std::ssize(instance_->groups); ++index) {
    const Group& group = instance_->groups[index];
    Terms terms;
    for (const int unit : group.members) append_pieces(unit, 1, terms);
    begin(Role::group, index);
    add_row(std::move(terms), group.rule == GroupRule::exactly_one ? 1 : -unlimited, 1);
  }
}

void Linearisation::add_rules() {
  for (const ScaledRule& rule : instance_->rules) {
    const bool each = instance_->tallies[rule.first].scope == Scope::each_warehouse;
    for (int index = 0; index < (each ? instance_->warehouses : 1); ++index) {
      begin(Role::rule, rule.source, each ? index : all_warehouses_together);
      rule.kind->linearise(rule, next_row_.warehouse, *this);
    }
  }
}

void Linearisation::add_capacities(int warehouse, const std::vector<int>& variables) {
  const bool has_use = used_.contains(warehouse);
  const auto add_limit = [&](Terms terms, std::int64_t limit) {
    if (!has_use) return add_row(std::move(terms), -unlimited, limit);
    const std::int64_t reachable = std::min(limit, largest_sum(terms));
    terms.push_back({used(warehouse), -reachable});
    add_row(std::move(terms), -unlimited, 0);
  };
  const auto size_of = [&](int variable) {
    return instance_->size(model_.variables[variable].unit, warehouse);
  };
  for (int dimension = 0; dimension < instance_->dimensions; ++dimension) {
    Terms terms;
    for (const int variable : variables) terms.push_back({variable, size_of(variable)[dimension]});
    begin(Role::capacity, dimension, warehouse);
    add_limit(std::move(terms), instance_->capacity(warehouse)[dimension]);
  }
  if (!has_use) return;
  Terms weightless;
  for (const int variable : variables) {
    const auto size = size_of(variable);
    if (std::count(size.begin(), size.end(), 0) == std::ssize(size))
      weightless.push_back({variable, 1});
  }
  begin(Role::use, 0, warehouse);
  add_limit(std::move(weightless), unlimited);
}

/// A no-good cut: some unit must have more pieces than in `plan`, or fewer.
void Linearisation::exclude(const std::vector<std::int64_t>& plan) {
  Terms changes;
  std::int64_t least = 1;
  for (int unit = 0; unit < instance_->units; ++unit) {
    const std::int64_t most = instance_->most[unit];
    if (instance_->least[unit] == most) continue;
    if (plan[unit] == 0 || plan[unit] == most) {
      append_pieces(unit, plan[unit] == 0 ? 1 : -1, changes);
      least -= plan[unit];
      continue;
    }
    const int more = add_binary();
    const int fewer = add_binary();
    Terms terms{{more, -plan[unit] - 1}};
    append_pieces(unit, 1, terms);
    add_row(terms, 0, unlimited);
    terms[0] = {fewer, most - plan[unit] + 1};
    add_row(terms, -unlimited, most);
    changes.insert(changes.end(), {{more, 1}, {fewer, 1}});
  }
  add_row(std::move(changes), least, unlimited);
}

}  // namespace stowage
