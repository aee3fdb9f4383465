#include "stowage/io/table/candidate.hpp"

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

void examine_cells(Candidate& candidate, const Grid& grid, int first_row) {
  constexpr int sample = 200;
  int filled = 0;
  int numbers = 0;
  int masses = 0;
  for (int row = first_row; row < grid.rows() && filled < sample; ++row) {
    const std::string_view text = grid.at(row, candidate.column.index).text;
    if (text.empty()) continue;
    ++filled;
    masses += role_of_measure(text) == Role::weight ? 1 : 0;
    numbers += is_numeric(text) || says_unlimited(text) ? 1 : 0;
    const auto numeral = split_numeral(text);
    if (numeral && candidate.column.heading.empty() &&
        candidate.meaning.fit == Heading::Fit::none) {
      candidate.meaning.role = role_of_measure(numeral->label);
      if (candidate.meaning.role != Role::extra) candidate.meaning.fit = Heading::Fit::hinted;
    }
  }
  candidate.blank = filled == 0;
  candidate.column.holds_numbers = numbers > 0 && 2 * numbers >= filled;
  candidate.holds_masses = masses > 0 && 2 * masses > filled;
}

}  // namespace

std::vector<Candidate> find_candidates(const Grid& grid, const Outline& outline) {
  std::vector<Candidate> candidates;
  for (int index = 0; index < grid.columns(); ++index) {
    Candidate candidate{.column = {.index = index}};
    if (outline.heading_row) candidate.column.heading = grid.at(*outline.heading_row, index).text;
    std::string heading = candidate.column.heading;
    if (outline.measure_row) {
      const std::string measure = join(words_of(grid.at(*outline.measure_row, index).text), "");
      if (!measure.empty()) heading += " (" + measure + ")";
    }
    candidate.meaning = read_heading(heading);
    candidate.column.bare_measure = candidate.meaning.measure;
    examine_cells(candidate, grid, outline.first_row);
    if (!candidate.blank || !heading.empty()) candidates.push_back(std::move(candidate));
  }
  return candidates;
}

}  // namespace stowage::io
