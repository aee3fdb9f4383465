#include <array>
#include <numeric>
#include <vector>

#include "stowage/model/input_error.hpp"
#include "stowage/model/rule_kind.hpp"
#include "stowage/model/rule_scaling.hpp"

namespace stowage {
namespace {

constexpr auto reserve_operands = std::to_array<RuleKind::Operand>({
    {"Reserve", "reserve", RuleKind::Operand::Type::warehouse},
    {"for", "for", RuleKind::Operand::Type::tag, RuleKind::Operand::Count::several},
});

std::string reserve_sentence(const Problem& /*problem*/, const Constraint& rule) {
  return "Reserve " + in_quotes(rule.warehouses[0]) + " for " + one_of(rule.tags);
}

void reserve_scale(const Constraint& rule, RuleScaling& scaling) {
  std::vector<int> others(scaling.problem().units.size());
  std::iota(others.begin(), others.end(), 0);
  for (const std::string& tag : rule.tags) {
    for (const int unit : scaling.names().units(tag)) others[unit] = -1;
  }
  std::erase(others, -1);
  std::vector<std::uint64_t> elsewhere = scaling.warehouses(rule.warehouses);
  for (std::uint64_t& word : elsewhere) word = ~word;
  scaling.confine(others, elsewhere);
}

}  // namespace

const RuleKind* reserve_rule() {
  static constexpr RuleKind kind{.key = "reserve",
                                 .label = "Reserve a warehouse",
                                 .operands = reserve_operands,
                                 .sentence = reserve_sentence,
                                 .scale = reserve_scale};
  return &kind;
}

}  // namespace stowage
