#include "stowage/io/table/totals.hpp"

#include <algorithm>
#include <cmath>

#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/numeral.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

constexpr std::string_view totals_words =
    "total|totals|subtotal|sum|average|итого|итог|всего|сумма|среднее|summe|gesamt|gesamtsumme|"
    "zwischensumme|insgesamt|ergebnis|gesamtergebnis|mittelwert|totaux|somme|moyenne|suma|totales|"
    "promedio";
constexpr std::string_view words_beside_totals =
    "grand|sub|sous|general|overall|all|of|items|units|rows|lines|weight|value|cargo|общий|общая";

/// The number in a cell with a decimal point and with a decimal comma; zeros if there is none.
std::array<double, 2> readings_of(Cell cell, const Column& column) {
  const auto numeral = split_numeral(cell.text);
  if (!numeral) return {};
  const Measure* measure =
      find_measure(numeral->label.empty() ? column.bare_measure : numeral->label);
  const double scale =
      measure == nullptr || measure->steps == 0
          ? 1
          : static_cast<double>(measure->steps) / usual_measure(measure->kind)->steps;
  const double with_point = numeral->read('.').number.to_double() * scale;
  return {with_point,
          numeral->doubtful_mark == 0 ? with_point : numeral->read(',').number.to_double() * scale};
}

}  // namespace

TotalsLabel totals_label(std::string_view text) {
  constexpr std::size_t longest = 80;
  if (text.size() > longest) return TotalsLabel::none;
  bool names_totals = false;
  bool says_more = false;
  for (const std::string& word : words_of(text)) {
    if (is_listed(word, totals_words)) {
      names_totals = true;
    } else if (!std::all_of(word.begin(), word.end(), is_digit) ||
               text.find_first_of("(:") == std::string_view::npos) {
      says_more = says_more || !is_listed(word, words_beside_totals);
    }
  }
  if (!names_totals) return text == "Σ" || text == "∑" ? TotalsLabel::plain : TotalsLabel::none;
  return says_more ? TotalsLabel::possible : TotalsLabel::plain;
}

RunningSums::Amounts RunningSums::amounts_of(const Grid& grid, int row,
                                             const std::vector<Column>& columns) {
  std::array<double, 2> pieces = {1, 1};
  if (const Column* quantity = find_column(columns, Role::quantity)) {
    const Cell cell = grid.at(row, quantity->index);
    if (!cell.text.empty()) pieces = readings_of(cell, *quantity);
  }
  Amounts amounts;
  for (const Column& column : columns) {
    if (!column.is_size() && column.role != Role::value) continue;
    const auto each = readings_of(grid.at(row, column.index), column);
    amounts.push_back({each[0], each[1], each[0] * pieces[0], each[1] * pieces[1]});
  }
  return amounts;
}

void RunningSums::add(const Amounts& amounts) {
  sums_.resize(amounts.size());
  for (std::size_t column = 0; column < amounts.size(); ++column) {
    for (std::size_t way = 0; way < sums_[column].size(); ++way)
      sums_[column][way] += amounts[column][way];
  }
  ++rows_;
}

bool RunningSums::add_up_to(const Amounts& amounts) const {
  // A sheet adds its numbers before it rounds them for display.
  constexpr double tolerance = 0.001;
  bool any = false;
  for (std::size_t column = 0; column < sums_.size(); ++column) {
    if (amounts[column][0] == 0) continue;
    any = false;
    for (std::size_t way = 0; way < sums_[column].size(); ++way) {
      any = any || std::abs(sums_[column][way] - amounts[column][way % 2]) <=
                       tolerance * sums_[column][way];
    }
    if (!any) break;
  }
  return any;
}

}  // namespace stowage::io
