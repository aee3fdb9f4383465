#include <array>

#include "stowage/model/input_error.hpp"
#include "stowage/model/rule_kind.hpp"
#include "stowage/model/rule_scaling.hpp"

namespace stowage {
namespace {

constexpr auto keep_operands = std::to_array<RuleKind::Operand>({
    {"Keep", "keep"},
    {"in", "in", RuleKind::Operand::Type::warehouse, RuleKind::Operand::Count::several},
});

std::string keep_sentence(const Problem& /*problem*/, const Constraint& rule) {
  return "Keep " + in_quotes(rule.tags[0]) + " in " + one_of(rule.warehouses);
}

void keep_scale(const Constraint& rule, RuleScaling& scaling) {
  scaling.confine(scaling.names().units(rule.tags[0]), scaling.warehouses(rule.warehouses));
}

}  // namespace

const RuleKind* keep_rule() {
  static constexpr RuleKind kind{.key = "keep",
                                 .label = "Keep in some warehouses",
                                 .operands = keep_operands,
                                 .sentence = keep_sentence,
                                 .scale = keep_scale};
  return &kind;
}

}  // namespace stowage
