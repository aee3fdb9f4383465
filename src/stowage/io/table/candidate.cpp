#include "stowage/io/table/candidate.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

/// Takes what "8 €/kg" says about its column.
void examine_label(Candidate& candidate, std::string_view text) {
  const std::string_view rate = take_rate(text);
  const auto numeral = split_numeral(text);
  if (!numeral) return;
  Heading& meaning = candidate.meaning;
  if (candidate.labels == Role::extra) candidate.labels = role_of_measure(numeral->label);
  if (candidate.column.heading.empty() && meaning.fit == Heading::Fit::none) {
    meaning.role = candidate.labels;
    if (meaning.role != Role::extra) meaning.fit = Heading::Fit::hinted;
  }
  if (!rate.empty() && meaning.basis != Basis::rate) {
    const bool is_piece = role_of_measure(rate) == Role::quantity;
    meaning.basis = is_piece ? Basis::piece : Basis::rate;
    meaning.per = is_piece ? "" : symbol_of(rate);
  }
}

/// Whether each of the first rows has few numbers, as totals and notes have.
std::vector<bool> find_sparse_rows(const Grid& grid, int first_row) {
  std::vector<bool> sparse;
  for (int row = first_row; row < std::min(grid.rows(), first_row + 100); ++row)
    sparse.push_back(count_numbers(grid, row) < 2);
  return sparse;
}

void examine_cells(Candidate& candidate, const Grid& grid, int first_row,
                   const std::vector<bool>& sparse) {
  constexpr int sample = 200;
  int filled = 0;
  int numbers = 0;
  int labels = 0;  // Under a short list, "Total" and "VAT" may outnumber a column's numbers.
  std::map<Role, int> measures;
  for (int row = first_row; row < grid.rows() && filled < sample; ++row) {
    const std::string_view text = grid.at(row, candidate.column.index).text;
    if (text.empty()) continue;
    ++filled;
    ++measures[role_of_measure(text)];
    if (is_numeric(text) || says_unlimited(text)) {
      ++numbers;
    } else if (numbers == filled - labels - 1 && numbers > 0 &&
               row - first_row < std::ssize(sparse)) {
      labels += sparse[row - first_row] && candidate.meaning.role != Role::name ? 1 : 0;
    }
    examine_label(candidate, text);
  }
  candidate.blank = filled == 0;
  candidate.is_patchy = 2 * numbers < std::count(sparse.begin(), sparse.end(), false);
  candidate.column.holds_numbers = numbers > 0 && 2 * numbers >= filled - labels;
  for (const auto& [role, count] : measures) {
    if (2 * count > filled) candidate.measures = role;
  }
  candidate.holds_masses = candidate.measures == Role::weight;
}

void sample_numbers(Candidate& candidate, const Grid& grid, int first_row) {
  constexpr int sample = 60;
  for (int row = first_row; row < std::min(grid.rows(), first_row + sample); ++row)
    candidate.numbers.push_back(both_readings(grid.at(row, candidate.column.index)));
}

/// What only the cells or the neighbours show about a heading.
void correct_meaning(Candidate& candidate, const std::vector<Candidate>& all) {
  Heading& meaning = candidate.meaning;
  if (meaning.role == Role::weight_measure && candidate.measures != Role::weight &&
      !meaning.terms.has(Term::code) && meaning.terms.has(Term::piece)) {
    meaning.role = Role::weight;
    meaning.basis = Basis::piece;
  }
  const auto is_edge = [](const Candidate& one) {
    return is_listed(phrase_of(one.meaning.name), "l|h|length|height");
  };
  const bool is_width = phrase_of(meaning.name) == "w" && meaning.measure.empty() &&
                        std::any_of(all.begin(), all.end(), is_edge);
  // "Unit" over "kg" and "pcs" names nothing.
  const bool is_measure = meaning.role == Role::name && meaning.terms.has(Term::measure) &&
                          candidate.measures != Role::extra;
  if (is_width || is_measure) {
    meaning.role = Role::extra;
    meaning.fit = Heading::Fit::none;
  }
}

/// "Weight per coil" beside "No. of coils" makes a coil the piece, whatever a coil is.
void match_unknown_piece(Candidate& each, std::vector<Candidate>& all) {
  Heading& meaning = each.meaning;
  const bool is_weight = meaning.terms.has(Term::weight);
  if (meaning.role != Role::extra || meaning.per.size() < 3 ||
      find_measure(meaning.per) != nullptr ||
      (!is_weight && !meaning.terms.has_any({Term::value, Term::cost, Term::price}))) {
    return;
  }
  for (Candidate& count : all) {
    std::vector<Token> words = tokens_of(count.column.heading, Compounds::whole);
    const auto names_it = [&](const Token& word) { return word.text.starts_with(meaning.per); };
    if (count.settled || !count.column.holds_numbers || std::erase_if(words, names_it) == 0 ||
        !all_have(words, {Term::number, Term::quantity, Term::count, Term::filler})) {
      continue;
    }
    count.meaning.role = Role::quantity;
    meaning.role = is_weight ? Role::weight : Role::value;
    count.meaning.fit = meaning.fit = Heading::Fit::named;
    meaning.basis = Basis::piece;
  }
}

}  // namespace

bool Candidate::holds_whole_numbers() const {
  return std::all_of(numbers.begin(), numbers.end(), [](const auto& both) {
    return both[0] == std::floor(both[0]) || both[1] == std::floor(both[1]);
  });
}

std::vector<Candidate> find_candidates(const Grid& grid, const Outline& outline) {
  const std::vector<bool> sparse = find_sparse_rows(grid, outline.first_row);
  std::vector<Candidate> candidates;
  for (int index = 0; index < grid.columns(); ++index) {
    std::string heading = heading_at(grid, outline, index);
    Candidate candidate{.column = {.index = index, .heading = std::string(unmarked(heading))}};
    if (outline.measure_row) {
      const std::string measure = join(words_of(grid.at(*outline.measure_row, index).text), "");
      if (!measure.empty()) heading += " (" + measure + ")";
    }
    candidate.meaning = read_heading(heading);
    candidate.settled = candidate.meaning.is_marked_extra;
    candidate.column.bare_measure = candidate.meaning.measure;
    examine_cells(candidate, grid, outline.first_row, sparse);
    if (candidate.column.holds_numbers) sample_numbers(candidate, grid, outline.first_row);
    if (!candidate.blank || !heading.empty()) candidates.push_back(std::move(candidate));
  }
  for (Candidate& candidate : candidates) {
    correct_meaning(candidate, candidates);
    match_unknown_piece(candidate, candidates);
  }
  return candidates;
}

int merit_of(const Candidate& candidate) {
  using Fit = Heading::Fit;
  const Heading& meaning = candidate.meaning;
  if (meaning.fit == Fit::none) return 0;
  int merit = 0;
  switch (meaning.fit) {
    case Fit::named: merit = 40; break;
    case Fit::second: merit = 30; break;
    case Fit::hinted: merit = 20; break;
    case Fit::total: merit = meaning.role == Role::quantity ? 35 : 10; break;
    default: merit = 5;
  }
  // A price for a kilogram is further from a piece's than a line's amount is.
  if (meaning.basis == Basis::rate) merit = 8;
  if (meaning.basis == Basis::pack) merit -= merit / 4;
  if (meaning.role == Role::weight) {
    // A warehouse bears the packing too.
    if (meaning.terms.has(Term::gross)) merit = 35 + merit / 6;
    if (meaning.terms.has(Term::net)) merit -= merit / 5;
  }
  if (candidate.is_patchy && candidate.column.holds_numbers && meaning.role != Role::name) --merit;
  const Column as_role{.role = meaning.role};
  const bool suits =
      as_role.is_read_as_number() ? candidate.column.holds_numbers : !candidate.blank;
  return merit + candidate.support + (suits ? 100 : 0);
}

}  // namespace stowage::io
