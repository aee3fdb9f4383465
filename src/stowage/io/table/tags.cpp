#include <algorithm>
#include <set>
#include <utility>

#include "stowage/io/cells/typed.hpp"
#include "stowage/io/table/proposal.hpp"
#include "stowage/model/names.hpp"

namespace stowage::io {
namespace {

/// "Category", "Supplier name" or "Order no.", but not "Order date" or "Order weight".
bool names_category(const Column& column) {
  const std::vector<Token> words = tokens_of(column.meaning.name);
  return terms_of(words).has(Term::category) && column.meaning.measure.empty() &&
         all_have(words,
                  {Term::category, Term::name, Term::item, Term::code, Term::number, Term::filler});
}

bool holds_any(const Column& column, const std::set<std::string>& keys, const Proposal& proposal,
               const Grid& grid) {
  std::string_view last;
  return std::any_of(proposal.cargo_rows.begin(), proposal.cargo_rows.end(), [&](int row) {
    const std::string_view text = grid.at(row, column.index).text;
    if (text == std::exchange(last, text)) return false;
    const std::vector<std::string> tags = tags_in(column, text);
    return std::any_of(tags.begin(), tags.end(),
                       [&](const std::string& tag) { return keys.contains(name_key(tag)); });
  });
}

}  // namespace

std::vector<std::string> tags_in(const Column& column, std::string_view text) {
  // "Acme, Inc." is one supplier.
  const bool is_one = column.meaning.role != Role::tags && column.meaning.terms.has(Term::category);
  return is_one && !text.empty() ? std::vector{std::string(text)} : read_typed_conditions(text);
}

void find_tag_columns(Proposal& proposal, const Grid& grid, const ReadOptions& options) {
  std::set<std::string> keys;
  for (const std::string& tag : options.named_tags) keys.insert(name_key(tag));
  for (Column& column : proposal.columns) {
    if (column.role != Role::extra || column.is_chosen) continue;
    const bool is_category = column.meaning.role == Role::tags || names_category(column);
    const bool may_hold_tags =
        is_category || !column.holds_numbers || column.meaning.role == Role::name;
    if ((options.wants_tags && is_category) ||
        (!keys.empty() && may_hold_tags && holds_any(column, keys, proposal, grid))) {
      column.role = Role::tags;
    }
  }
}

}  // namespace stowage::io
