#include <array>

#include "stowage/model/input_error.hpp"
#include "stowage/model/linearisation.hpp"
#include "stowage/model/rule_kind.hpp"
#include "stowage/model/rule_scaling.hpp"

namespace stowage {
namespace {

constexpr auto requires_operands = std::to_array<RuleKind::Operand>({
    {"If any is stored of", "requires"},
    {"then store some", "requires"},
});

std::string requires_sentence(const Problem& /*problem*/, const Constraint& rule) {
  return "Store " + in_quotes(rule.tags[0]) + " only if some " + in_quotes(rule.tags[1]) +
         " is stored too";
}

void requires_scale(const Constraint& rule, RuleScaling& scaling) {
  scaling.add({.first = scaling.tally(rule.tags[0], Tally::pieces, Scope::overall),
               .second = scaling.tally(rule.tags[1], Tally::pieces, Scope::overall)});
}

std::int64_t requires_violation(const ScaledRule& /*rule*/, std::int64_t first,
                                std::int64_t second) {
  return second == 0 ? first : 0;
}

void requires_rows(const ScaledRule& rule, int warehouse, Linearisation& linear) {
  const auto any = linear.indicator(rule.first, warehouse);
  if (!any) return;
  auto terms = linear.terms(rule.second, warehouse);
  terms.push_back({*any, -1});
  linear.add_row(terms, 0, unlimited);
}

}  // namespace

const RuleKind* requires_rule() {
  static constexpr RuleKind kind{.key = "requires",
                                 .label = "Needs another",
                                 .operands = requires_operands,
                                 .sentence = requires_sentence,
                                 .scale = requires_scale,
                                 .violation = requires_violation,
                                 .linearise = requires_rows};
  return &kind;
}

}  // namespace stowage
