#include <algorithm>
#include <array>

#include "stowage/model/input_error.hpp"
#include "stowage/model/linearisation.hpp"
#include "stowage/model/rule_kind.hpp"
#include "stowage/model/rule_scaling.hpp"

namespace stowage {
namespace {

constexpr auto apart_operands = std::to_array<RuleKind::Operand>({
    {"Keep", "apart"},
    {"apart from", "apart"},
});

std::string apart_sentence(const Problem& /*problem*/, const Constraint& rule) {
  return "Keep " + in_quotes(rule.tags[0]) + " apart from " + in_quotes(rule.tags[1]);
}

std::string apart_fault(const Problem& problem, const Constraint& rule, Names& names) {
  auto fewer = names.units(rule.tags[0]);
  auto more = names.units(rule.tags[1]);
  if (fewer.size() > more.size()) std::swap(fewer, more);
  for (const int unit : fewer) {
    if (std::binary_search(more.begin(), more.end(), unit)) {
      return in_quotes(unit_name(problem, unit)) + " matches both sides";
    }
  }
  return {};
}

void apart_scale(const Constraint& rule, RuleScaling& scaling) {
  scaling.add({.first = scaling.tally(rule.tags[0], Tally::pieces, Scope::each_warehouse),
               .second = scaling.tally(rule.tags[1], Tally::pieces, Scope::each_warehouse)});
}

std::int64_t apart_violation(const ScaledRule& /*rule*/, std::int64_t first, std::int64_t second) {
  return std::min(first, second);
}

void apart_rows(const ScaledRule& rule, int warehouse, Linearisation& linear) {
  const auto first = linear.indicator(rule.first, warehouse);
  const auto second = linear.indicator(rule.second, warehouse);
  if (first && second) linear.add_row({{*first, 1}, {*second, 1}}, -unlimited, 1);
}

}  // namespace

const RuleKind* apart_rule() {
  static constexpr RuleKind kind{.key = "apart",
                                 .label = "Keep apart",
                                 .operands = apart_operands,
                                 .sentence = apart_sentence,
                                 .fault = apart_fault,
                                 .scale = apart_scale,
                                 .violation = apart_violation,
                                 .linearise = apart_rows};
  return &kind;
}

}  // namespace stowage
