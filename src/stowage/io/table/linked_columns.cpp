#include <algorithm>
#include <cstdlib>

#include "stowage/io/table/candidate.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

/// How surely `measures`, a column of "kg" and "t" or of currencies, belongs to `numbers`.
int bond_between(const Candidate& measures, const Candidate& numbers,
                 const std::vector<Candidate>& all) {
  const int offset = measures.column.index - numbers.column.index;
  const Terms terms = measures.meaning.terms;
  if (terms.has(Term::category)) return 0;
  if (numbers.column.role == Role::value) return std::abs(offset) == 1 ? 3 : 1;
  if (terms.has_any({Term::price, Term::per})) return 0;
  if (terms.has(numbers.column.role == Role::weight ? Term::weight : Term::volume)) {
    // Shops export grams beside the measure in which they show them.
    return numbers.column.bare_measure.empty() || offset == 1 ? 4 : 0;
  }
  if (offset == 1) return 3;
  // Elsewhere it may as well measure the quantity or the price.
  const auto claims_it = [&](const Candidate& other) {
    const int distance = measures.column.index - other.column.index;
    return (other.column.role == Role::quantity && (offset != -1 || distance == 1)) ||
           (other.column.role == Role::value && distance == 1 && offset != -1);
  };
  if (!numbers.column.bare_measure.empty() || std::any_of(all.begin(), all.end(), claims_it))
    return 0;
  return offset == -1 ? 2 : 1;
}

void link_measures(Candidate& numbers, std::vector<Candidate>& all) {
  Candidate* best = nullptr;
  int strongest = 0;
  for (Candidate& other : all) {
    const bool chosen =
        other.column.role == Role::weight_measure && numbers.column.role == Role::weight;
    if (!chosen && (other.settled || other.meaning.role == Role::name ||
                    other.measures != numbers.column.role))
      continue;
    const int bond = chosen ? 9 : bond_between(other, numbers, all);
    if (bond > strongest) best = &other;
    strongest = std::max(strongest, bond);
  }
  if (best == nullptr) return;
  numbers.column.measure_column = best->column.index;
  if (numbers.column.role == Role::weight) best->column.role = Role::weight_measure;
  best->settled = true;
}

}  // namespace

bool gives_rates(const Candidate& candidate) {
  const std::vector<Token> words = tokens_of(candidate.column.heading);
  const Terms terms = terms_of(words);
  if (words.empty() || !words.back().terms.has_any({Term::per, Term::measure}) ||
      !terms.has_any({Term::price, Term::per}) ||
      !all_have(words, {Term::price, Term::per, Term::measure})) {
    return false;
  }
  const auto is_round = [](const auto& both) {
    return both[0] == 0 || both[0] == 1 || both[0] == 10 || both[0] == 100 || both[0] == 1000;
  };
  return !candidate.blank &&
         std::all_of(candidate.numbers.begin(), candidate.numbers.end(), is_round);
}

void link_columns(std::vector<Candidate>& candidates) {
  for (Candidate& candidate : candidates) {
    if (candidate.column.role != Role::value) continue;
    for (Candidate& other : candidates) {
      if (other.settled || !gives_rates(other) || candidate.column.basis == Basis::line) continue;
      candidate.column.rate_column = other.column.index;
      other.settled = true;
    }
  }
  for (Candidate& candidate : candidates) {
    if (candidate.column.has_basis()) link_measures(candidate, candidates);
  }
}

}  // namespace stowage::io
