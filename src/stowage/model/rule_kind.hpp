#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "stowage/model/problem.hpp"

namespace stowage {

class Linearisation;
class Names;
class RuleScaling;
struct ScaledRule;

/// One row of the table of rules. Files, flags, the page's editor, validation, the feasibility
/// check, the searches and the LP export all follow from it.
struct RuleKind {
  /// A blank in the rule's sentence, and its place in a problem file.
  struct Operand {
    /// Which member of `Constraint` holds it. Operands of one type fill its list in their order.
    enum class Type : std::uint8_t { tag, warehouse, total, least, most, per_warehouse };
    /// `several` is one or more, and takes the rest of the list.
    enum class Count : std::uint8_t { one, optional, several };

    std::string_view words{};  ///< What stands before it in the editor: "apart from".
    std::string_view key{};    ///< Operands with the same key make one list in a file.
    Type type = Type::tag;
    Count count = Count::one;
  };

  std::string_view key{};    ///< Also that of its first operand.
  std::string_view label{};  ///< For a menu of the kinds.
  std::span<const Operand> operands{};
  /// The rule in plain words, with no full stop. All its operands must be there.
  std::string (*sentence)(const Problem&, const Constraint&) = nullptr;
  /// What is wrong with a rule whose names all match something; empty if nothing. May be null.
  std::string (*fault)(const Problem&, const Constraint&, Names&) = nullptr;
  /// States it in an instance: as limits on where units may go, or as a `ScaledRule`.
  void (*scale)(const Constraint&, RuleScaling&) = nullptr;
  /// How far its scaled form is from holding when its tallies have these sums, in the steps of the
  /// first. It holds at 0, which is the check. A warehouse that is empty is never asked about.
  std::int64_t (*violation)(const ScaledRule&, std::int64_t first, std::int64_t second) = nullptr;
  /// Adds the rows of its scaled form, for one warehouse or for `all_warehouses_together`.
  void (*linearise)(const ScaledRule&, int warehouse, Linearisation&) = nullptr;
  /// Whether it holds only if all pieces of its first tally move as one. A hint for searches.
  bool binds = false;
};

/// Every kind of rule, in the order in which they are shown.
std::span<const RuleKind* const> rule_kinds();

/// The kind with this key, or null.
const RuleKind* find_rule_kind(std::string_view key);

/// Whether `rule` is of a known kind and has each of its operands.
bool is_complete(const Constraint& rule);

/// `rule` in plain words: `Keep "chemical" apart from "food"`.
std::string sentence_of(const Problem& problem, const Constraint& rule);

/// `"a", "b" or "c"`, for sentences.
std::string one_of(std::span<const std::string> names);

}  // namespace stowage
