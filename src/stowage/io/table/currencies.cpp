#include "stowage/io/table/currencies.hpp"

#include <algorithm>
#include <utility>

#include "stowage/io/text/numeral.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

/// The code of a currency whose sign others have too, such as "CAD", and else its sign.
std::string currency_name(std::string_view label) {
  std::string code = fold(trim(label));
  if (!is_listed(code, "usd|cad|aud|mxn|nzd|sgd|hkd|twd|jpy|cny|sek|nok|dkk"))
    return symbol_of(label);
  for (char& letter : code) letter += 'A' - 'a';
  return code;
}

/// "$" may be "USD" or "CAD", but those two differ.
bool may_be_one(const std::string& left, const std::string& right) {
  const std::string sign = symbol_of(left);
  return left == right || (sign == symbol_of(right) && (left == sign || right == sign));
}

std::string_view currency_at(const Column& value, const Grid& grid, int row) {
  std::string_view text = grid.at(row, value.index).text;
  if (value.measure_column >= 0) {
    const std::string_view beside = grid.at(row, value.measure_column).text;
    if (!beside.empty()) return beside;
  }
  if (text.empty() || (is_digit(text.front()) && is_digit(text.back()))) return {};
  take_rate(text);
  const auto numeral = split_numeral(text);
  return numeral && role_of_measure(numeral->label) == Role::value ? numeral->label : "";
}

}  // namespace

void settle_currency(Column& value, Proposal& proposal, const Grid& grid,
                     const ReadOptions& options) {
  std::vector<std::string> found;  // Those without a rate.
  if (role_of_measure(value.bare_measure) == Role::value) found.push_back(value.bare_measure);
  value.bare_measure.clear();
  std::string_view last;
  int other_row = 0;
  for (const int row : proposal.cargo_rows) {
    const std::string_view label = currency_at(value, grid, row);
    if (label.empty() || std::exchange(last, label) == label || exchange_rate(label, options))
      continue;
    const std::string name = currency_name(label);
    const auto known = std::find_if(found.begin(), found.end(),
                                    [&](const std::string& one) { return may_be_one(one, name); });
    if (known != found.end()) {
      if (name != symbol_of(name)) *known = name;
    } else if (found.size() < 20) {
      found.push_back(name);
      if (found.size() == 2) other_row = row;
    }
  }
  if (found.empty()) return;
  value.measure = symbol_of(found.front());
  proposal.currency = found.front() == "USD" ? "$" : found.front();
  if (found.size() == 1 ||
      (options.skip_bad_rows && value.measure_column < 0 && symbol_of(found[1]) != value.measure))
    return;
  proposal.questions.push_back({"line " + std::to_string(grid.line(other_row)) +
                                    ": The values under " + in_quotes(value.title()) +
                                    " are in different currencies (" + some_of(found) +
                                    "), which cannot be added up. Give what each is worth in " +
                                    found.front() + ", or count them all alike.",
                                {{"Count them all alike", "exchange", "1"}}});
  proposal.currencies = std::move(found);
}

std::optional<Decimal> exchange_rate(std::string_view label, const ReadOptions& options) {
  std::optional<Decimal> rate;
  for (const ExchangeRate& given : options.exchange_rates) {
    if (given.currency.empty() && !rate) rate = given.rate;
  }
  for (const ExchangeRate& given : options.exchange_rates) {
    if (!given.currency.empty() && may_be_one(currency_name(given.currency), currency_name(label)))
      rate = given.rate;
  }
  return rate;
}

}  // namespace stowage::io
