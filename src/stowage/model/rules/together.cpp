#include <algorithm>
#include <array>
#include <cstdlib>

#include "stowage/model/input_error.hpp"
#include "stowage/model/linearisation.hpp"
#include "stowage/model/rule_kind.hpp"
#include "stowage/model/rule_scaling.hpp"

namespace stowage {
namespace {

constexpr auto together_operands = std::to_array<RuleKind::Operand>({
    {"Keep together all of", "together"},
});

std::string together_sentence(const Problem& /*problem*/, const Constraint& rule) {
  return "Store all of " + in_quotes(rule.tags[0]) + " in one warehouse, or none of it";
}

std::string together_fault(const Problem& problem, const Constraint& rule, Names& names) {
  for (const int unit : names.units(rule.tags[0])) {
    if (problem.units[unit].quantity != unlimited) continue;
    return in_quotes(unit_name(problem, unit)) + " is unlimited, so all of it cannot be stored";
  }
  return {};
}

/// `most` is the number of pieces on the list.
void together_scale(const Constraint& rule, RuleScaling& scaling) {
  std::int64_t pieces = 0;
  for (const int unit : scaling.names().units(rule.tags[0])) {
    pieces += std::min(scaling.problem().units[unit].quantity, unlimited - pieces);
  }
  scaling.add(
      {.first = scaling.tally(rule.tags[0], Tally::pieces, Scope::each_warehouse), .most = pieces});
}

std::int64_t together_violation(const ScaledRule& rule, std::int64_t pieces,
                                std::int64_t /*second*/) {
  return std::min(pieces, std::abs(rule.most - pieces));
}

void together_rows(const ScaledRule& rule, int warehouse, Linearisation& linear) {
  const auto terms = linear.terms(rule.first, warehouse);
  if (linear.largest_sum(terms) < rule.most) return linear.add_row(terms, 0, 0);
  const int all = linear.add_binary();
  for (const auto& term : terms) linear.add_row({term, {all, -linear.most(term.variable)}}, 0, 0);
}

}  // namespace

const RuleKind* together_rule() {
  static constexpr RuleKind kind{.key = "together",
                                 .label = "Keep together",
                                 .operands = together_operands,
                                 .sentence = together_sentence,
                                 .fault = together_fault,
                                 .scale = together_scale,
                                 .violation = together_violation,
                                 .linearise = together_rows,
                                 .binds = true};
  return &kind;
}

}  // namespace stowage
