#include "stowage/io/added_rules.hpp"

#include <algorithm>
#include <array>

#include "stowage/io/cells/typed.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/validation.hpp"

namespace stowage::io {
namespace {

using RuleOperand = RuleKind::Operand;

Decimal rule_amount(const std::string& text) {
  const Typed<Decimal> number = read_typed_number(text);
  if (!number.ok()) throw InputError(number.error);
  return number.value;
}

void set_operand(Constraint& rule, const RuleOperand& operand, const std::string& text) {
  switch (operand.type) {
    case RuleOperand::Type::tag: return rule.tags.push_back(text);
    case RuleOperand::Type::warehouse: return rule.warehouses.push_back(text);
    case RuleOperand::Type::total: rule.total = text; return;
    case RuleOperand::Type::least: rule.least = rule_amount(text); return;
    case RuleOperand::Type::most: rule.most = rule_amount(text); return;
    case RuleOperand::Type::per_warehouse: rule.per_warehouse = true;
  }
  if (text != "warehouse") throw InputError(in_quotes(text) + " is not \"warehouse\"");
}

}  // namespace

std::string rule_syntax(const RuleKind& kind) {
  // In the order of `Operand::Type`.
  constexpr auto blanks = std::to_array({"TAG", "WAREHOUSE", "TOTAL", "N", "N", "warehouse"});
  std::string syntax;
  for (const RuleOperand& operand : kind.operands) {
    const bool optional = operand.count == RuleOperand::Count::optional;
    syntax.append(optional ? "[" : "").append(syntax.empty() ? "" : ",");
    if (optional) syntax.append(operand.key).append("=");
    syntax.append(blanks.at(static_cast<std::size_t>(operand.type))).append(optional ? "]" : "");
    if (operand.count == RuleOperand::Count::several) syntax += "[,...]";
  }
  return syntax;
}

Constraint read_rule_text(const RuleKind& kind, std::string_view text) {
  const auto refuse = [&] {
    throw InputError(in_quotes(text) + " is not of the form " + rule_syntax(kind));
  };
  Constraint rule{.kind = std::string(kind.key)};
  std::vector<RuleOperand> open(kind.operands.begin(), kind.operands.end());
  for (const std::string& entry : read_typed_conditions(text)) {
    auto operand = std::find_if(open.begin(), open.end(), [&](const RuleOperand& other) {
      return entry.starts_with(std::string(other.key) + "=");
    });
    const std::size_t skipped = operand == open.end() ? 0 : operand->key.size() + 1;
    if (operand == open.end()) {
      operand = std::find_if(open.begin(), open.end(), [](const RuleOperand& other) {
        return other.count != RuleOperand::Count::optional;
      });
    }
    if (operand == open.end()) refuse();
    set_operand(rule, *operand, std::string(trim(std::string_view(entry).substr(skipped))));
    if (operand->count != RuleOperand::Count::several) open.erase(operand);
  }
  if (!is_complete(rule)) refuse();
  return rule;
}

Reading read_with_rules(std::string_view bytes, ReadOptions options, const AddedRules& added) {
  for (const Constraint& rule : added.rules) {
    options.named_tags.insert(options.named_tags.end(), rule.tags.begin(), rule.tags.end());
  }
  Reading reading = read(bytes, options);
  if (added.rules.empty() && added.balance.empty()) return reading;
  Problem& problem = reading.problem;
  problem.rules.insert(problem.rules.end(), added.rules.begin(), added.rules.end());
  if (!added.balance.empty()) problem.balance = added.balance;
  const std::vector<Fault> faults = find_faults(problem);
  if (faults.empty()) return reading;
  // These rules have no line, so their sentences say which one is meant.
  const Fault& fault = faults.front();
  const bool has_sentence = fault.field == Fault::Field::constraint && fault.index >= 0 &&
                            is_complete(problem.rules[fault.index]);
  throw InputError(has_sentence
                       ? sentence_of(problem, problem.rules[fault.index]) + ": " + fault.cause
                       : describe(problem, fault));
}

}  // namespace stowage::io
