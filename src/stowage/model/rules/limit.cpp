#include <array>
#include <optional>

#include "stowage/model/input_error.hpp"
#include "stowage/model/linearisation.hpp"
#include "stowage/model/rule_kind.hpp"
#include "stowage/model/rule_scaling.hpp"

namespace stowage {
namespace {

constexpr auto limit_operands = std::to_array<RuleKind::Operand>({
    {"Limit the", "limit", RuleKind::Operand::Type::total},
    {"of", "tag", RuleKind::Operand::Type::tag, RuleKind::Operand::Count::optional},
    {"to at least", "least", RuleKind::Operand::Type::least, RuleKind::Operand::Count::optional},
    {"and at most", "most", RuleKind::Operand::Type::most, RuleKind::Operand::Count::optional},
    {"in", "per", RuleKind::Operand::Type::per_warehouse, RuleKind::Operand::Count::optional},
});

/// A dimension of the same name comes first.
std::optional<int> measure_of_limit(const Constraint& rule, const Names& names) {
  if (const int dimension = names.dimension(rule.total); dimension >= 0) return dimension;
  if (name_key(rule.total) == "pieces") return Tally::pieces;
  if (name_key(rule.total) == "value") return Tally::value;
  return std::nullopt;
}

std::string limit_sentence(const Problem& problem, const Constraint& rule) {
  const auto measure = problem.measures.find(rule.total);
  const auto bound = [&](const char* words, const std::optional<Decimal>& amount) {
    if (!amount) return std::string();
    return words + amount->grouped() +
           (measure == problem.measures.end() ? "" : " " + measure->second);
  };
  return "Limit the " + (rule.total == "pieces" ? "number of pieces" : rule.total) +
         (rule.tags.empty() ? "" : " of " + in_quotes(rule.tags[0])) +
         bound(" to at least ", rule.least) +
         bound(rule.least ? " and at most " : " to at most ", rule.most) +
         (rule.per_warehouse ? " in each warehouse that is used" : "");
}

std::string limit_fault(const Problem& problem, const Constraint& rule, Names& names) {
  if (!measure_of_limit(rule, names)) {
    return in_quotes(rule.total) + R"( cannot be added up: use "pieces", "value", )" +
           one_of(problem.dimensions);
  }
  if (!rule.least && !rule.most) return R"(it needs a "least", a "most" or both)";
  if (rule.least && rule.most && *rule.least > *rule.most) {
    return "the least, " + rule.least->grouped() + ", is above the most, " + rule.most->grouped();
  }
  return {};
}

void limit_scale(const Constraint& rule, RuleScaling& scaling) {
  const int measure = *measure_of_limit(rule, scaling.names());
  const auto tag = rule.tags.empty() ? std::nullopt : std::optional(rule.tags[0]);
  scaling.add({.first = scaling.tally(tag, measure,
                                      rule.per_warehouse ? Scope::each_warehouse : Scope::overall),
               .least = rule.least ? -scaling.steps_in(-*rule.least, measure) : -unlimited,
               .most = rule.most ? scaling.steps_in(*rule.most, measure) : unlimited});
}

std::int64_t limit_violation(const ScaledRule& rule, std::int64_t sum, std::int64_t /*second*/) {
  if (sum < rule.least) return rule.least - sum;
  return sum > rule.most ? sum - rule.most : 0;
}

void limit_rows(const ScaledRule& rule, int warehouse, Linearisation& linear) {
  const auto terms = linear.terms(rule.first, warehouse);
  if (warehouse == all_warehouses_together || limit_violation(rule, 0, 0) == 0) {
    return linear.add_row(terms, rule.least, rule.most);
  }
  // An empty warehouse is exempt, so each end counts only if the warehouse is used.
  const auto less = [&](std::int64_t end) {
    auto row = terms;
    row.push_back({linear.used(warehouse), -end});
    return row;
  };
  if (rule.least != -unlimited) linear.add_row(less(rule.least), 0, unlimited);
  if (rule.most != unlimited) linear.add_row(less(rule.most), -unlimited, 0);
}

}  // namespace

const RuleKind* limit_rule() {
  static constexpr RuleKind kind{.key = "limit",
                                 .label = "Limit a total",
                                 .operands = limit_operands,
                                 .sentence = limit_sentence,
                                 .fault = limit_fault,
                                 .scale = limit_scale,
                                 .violation = limit_violation,
                                 .linearise = limit_rows};
  return &kind;
}

}  // namespace stowage
