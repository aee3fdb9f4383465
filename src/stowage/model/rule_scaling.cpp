#include "stowage/model/rule_scaling.hpp"

#include <algorithm>
#include <numeric>

#include "stowage/model/limits.hpp"
#include "stowage/model/rule_kind.hpp"

namespace stowage {

std::int64_t whole_steps(Decimal number, Decimal step) {
  const Wide amount = number.millionths();
  const Wide size = step.millionths();
  // Wide division is slow, above all in WebAssembly.
  if (amount >= 0 && amount <= limits::total && size <= limits::total) {
    return static_cast<std::int64_t>(amount) / static_cast<std::int64_t>(size);
  }
  const Wide steps = (amount < 0 ? amount - size + 1 : amount) / size;
  return static_cast<std::int64_t>(std::clamp<Wide>(steps, -limits::total - 1, limits::total + 1));
}

void RuleScaling::scale_all() {
  for (source_ = 0; source_ < std::ssize(problem_->rules); ++source_) {
    const Constraint& rule = problem_->rules[source_];
    if (rule.enabled) find_rule_kind(rule.kind)->scale(rule, *this);
  }
}

int RuleScaling::tally(const std::optional<std::string>& tag, int measure, Scope scope) {
  const auto [entry, is_new] =
      tallies_.try_emplace({tag, measure, scope}, static_cast<int>(instance_->tallies.size()));
  if (!is_new) return entry->second;
  Tally& tally = instance_->tallies.emplace_back(Tally{.measure = measure, .scope = scope});
  if (tag) {
    const auto units = names_->units(*tag);
    tally.members.assign(units.begin(), units.end());
  } else {
    tally.members.resize(instance_->units);
    std::iota(tally.members.begin(), tally.members.end(), 0);
  }
  instance_->unit_tallies.resize(instance_->units);
  for (const int unit : tally.members) instance_->unit_tallies[unit].push_back(entry->second);
  return entry->second;
}

std::int64_t RuleScaling::steps_in(Decimal amount, int measure) const {
  if (measure == Tally::pieces) return whole_steps(amount, Decimal(1));
  return whole_steps(
      amount, measure == Tally::value ? instance_->value_step : instance_->size_steps[measure]);
}

void RuleScaling::add(ScaledRule rule) {
  rule.kind = find_rule_kind(problem_->rules[source_].kind);
  rule.source = source_;
  const auto index = static_cast<int>(instance_->rules.size());
  Tally& first = instance_->tallies[rule.first];
  first.rules.push_back(index);
  if (rule.second >= 0 && rule.second != rule.first) {
    instance_->tallies[rule.second].rules.push_back(index);
  }
  if (first.scope == Scope::each_warehouse && rule.kind->violation(rule, 0, 0) > 0) {
    instance_->rules_on_use.push_back(index);
  }
  instance_->rules.push_back(rule);
}

std::vector<std::uint64_t> RuleScaling::warehouses(std::span<const std::string> names) const {
  std::vector<int> entries;
  for (const std::string& name : names) {
    for (const int entry : names_->warehouses(name)) entries.push_back(entry);
  }
  return warehouses(entries);
}

std::vector<std::uint64_t> RuleScaling::warehouses(std::span<const int> entries) const {
  std::vector<std::uint64_t> words(instance_->warehouse_words());
  const std::vector<int>& all = instance_->entries;
  for (const int entry : entries) {
    const auto [first, last] = std::equal_range(all.begin(), all.end(), entry);
    for (auto bit = first - all.begin(); bit < last - all.begin(); ++bit) {
      words[bit / 64] |= std::uint64_t{1} << (bit % 64);
    }
  }
  return words;
}

void RuleScaling::confine(std::span<const int> units, std::span<const std::uint64_t> allowed) {
  for (const int unit : units) {
    std::uint64_t* eligible = &instance_->homes[unit * allowed.size()];
    for (const std::uint64_t word : allowed) *eligible++ &= word;
  }
}

}  // namespace stowage
