#include "stowage/model/rule_kind.hpp"

#include <array>

#include "stowage/model/input_error.hpp"

namespace stowage {

// The table. Each row is defined in the file of its name in rules/.
#define STOWAGE_RULES(ROW) \
  ROW(apart_rule)          \
  ROW(together_rule)       \
  ROW(requires_rule)       \
  ROW(keep_rule)           \
  ROW(reserve_rule)        \
  ROW(limit_rule)

#define STOWAGE_DECLARE(name) const RuleKind* name();
STOWAGE_RULES(STOWAGE_DECLARE)

std::span<const RuleKind* const> rule_kinds() {
#define STOWAGE_LIST(name) name(),
  static const std::array kinds{STOWAGE_RULES(STOWAGE_LIST)};
  return kinds;
}

const RuleKind* find_rule_kind(std::string_view key) {
  for (const RuleKind* kind : rule_kinds()) {
    if (kind->key == key) return kind;
  }
  return nullptr;
}

bool is_complete(const Constraint& rule) {
  using Operand = RuleKind::Operand;
  const RuleKind* kind = find_rule_kind(rule.kind);
  if (kind == nullptr) return false;
  const auto suits = [&](Operand::Type type, std::size_t given) {
    std::size_t least = 0;
    std::size_t most = 0;
    for (const Operand& operand : kind->operands) {
      if (operand.type != type) continue;
      least += operand.count == Operand::Count::optional ? 0 : 1;
      most += operand.count == Operand::Count::several ? given : 1;
    }
    return given >= least && given <= most;
  };
  return suits(Operand::Type::tag, rule.tags.size()) &&
         suits(Operand::Type::warehouse, rule.warehouses.size()) &&
         suits(Operand::Type::total, rule.total.empty() ? 0 : 1);
}

std::string sentence_of(const Problem& problem, const Constraint& rule) {
  if (!is_complete(rule)) return "An unfinished " + in_quotes(rule.kind) + " rule";
  return find_rule_kind(rule.kind)->sentence(problem, rule);
}

std::string one_of(std::span<const std::string> names) {
  std::string text;
  for (const std::string& name : names) {
    if (!text.empty()) text += &name == &names.back() ? " or " : ", ";
    text += in_quotes(name);
  }
  return text;
}

}  // namespace stowage
