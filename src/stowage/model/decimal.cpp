#include "stowage/model/decimal.hpp"

#include <algorithm>
#include <cmath>

#include "stowage/model/input_error.hpp"

namespace stowage {
namespace {

using Outcome = DecimalReading::Outcome;

constexpr std::int64_t most_digits = 18 + Decimal::places;

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

Wide magnitude(Wide number) { return number < 0 ? -number : number; }

/// Removes a sign from the front of `text`; true if it was a minus.
bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::string_view take_digits(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && is_digit(text[length])) ++length;
  const std::string_view digits = text.substr(0, length);
  text.remove_prefix(length);
  return digits;
}

/// Reads what follows the digits of a number: nothing, or an exponent.
std::optional<std::int64_t> read_exponent(std::string_view text) {
  if (text.empty()) return 0;
  if (text.front() != 'e' && text.front() != 'E') return std::nullopt;
  text.remove_prefix(1);
  const bool negative = take_sign(text);
  const std::string_view digits = take_digits(text);
  if (digits.empty() || !text.empty()) return std::nullopt;
  constexpr std::int64_t beyond_any_text = 1'000'000'000'000;
  std::int64_t exponent = 0;
  for (const char digit : digits) exponent = std::min(exponent * 10 + digit - '0', beyond_any_text);
  return negative ? -exponent : exponent;
}

/// The number whose digits are `whole` then `fraction`, times ten to the `exponent`.
DecimalReading assemble(std::string_view whole, std::string_view fraction, std::int64_t exponent) {
  const std::int64_t kept = static_cast<std::int64_t>(whole.size()) + exponent + Decimal::places;
  const Wide limit = decimal_limit.millionths();
  Wide millionths = 0;
  std::int64_t position = 0;
  bool rounded = false;
  for (const std::string_view digits : {whole, fraction}) {
    for (const char digit : digits) {
      if (position < kept) {
        millionths = std::min(millionths * 10 + (digit - '0'), limit);
      } else {
        rounded = rounded || digit != '0';
        if (position == kept && digit >= '5') ++millionths;
      }
      ++position;
    }
  }
  for (auto zeros = std::min(kept - position, most_digits); zeros > 0; --zeros) {
    millionths = std::min(millionths * 10, limit);
  }
  if (millionths >= limit) return {Outcome::too_large, {}};
  return {rounded ? Outcome::rounded : Outcome::exact, Decimal::from_millionths(millionths)};
}

std::string digits_of(Wide number) {
  constexpr std::int64_t chunk = 1'000'000'000'000'000'000;
  if (number < chunk) return std::to_string(static_cast<std::int64_t>(number));
  const std::string low = std::to_string(static_cast<std::int64_t>(number % chunk + chunk));
  return digits_of(number / chunk) + low.substr(1);
}

}  // namespace

Decimal Decimal::nearest(double number) {
  const double whole = std::trunc(number);
  return from_millionths(static_cast<Wide>(whole) * millionths_in_one +
                         std::llround((number - whole) * millionths_in_one));
}

double Decimal::to_double() const { return static_cast<double>(millionths_) / millionths_in_one; }

std::string Decimal::text() const {
  std::string digits = digits_of(magnitude(millionths_));
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, 1, '.');
  while (digits.back() == '0') digits.pop_back();
  if (digits.back() == '.') digits.pop_back();
  return millionths_ < 0 ? "-" + digits : digits;
}

std::string Decimal::grouped() const {
  std::string digits = text();
  const std::size_t first = millionths_ < 0 ? 1 : 0;
  for (auto end = std::min(digits.find('.'), digits.size()); end > first + 3; end -= 3) {
    digits.insert(end - 3, 1, ',');
  }
  return digits;
}

DecimalReading read_decimal(std::string_view text) {
  const bool negative = take_sign(text);
  const std::string_view whole = take_digits(text);
  if (text.starts_with('.')) text.remove_prefix(1);
  const std::string_view fraction = take_digits(text);
  const auto exponent = read_exponent(text);
  if (!exponent || (whole.empty() && fraction.empty())) return {};
  DecimalReading reading = assemble(whole, fraction, *exponent);
  if (negative) reading.number = -reading.number;
  return reading;
}

Decimal decimal(std::string_view text) {
  const DecimalReading reading = read_decimal(text);
  if (reading.ok()) return reading.number;
  throw InputError(in_quotes(text) +
                   (reading.outcome == Outcome::too_large ? " is too large" : " is not a number"));
}

std::optional<Decimal> product(Decimal left, Decimal right) {
  const Wide first = magnitude(left.millionths());
  const Wide second = magnitude(right.millionths());
  const Wide limit = decimal_limit.millionths();
  if (second != 0 && first > limit * Decimal::millionths_in_one / second) return std::nullopt;
  const Wide rounded =
      (first * second + Decimal::millionths_in_one / 2) / Decimal::millionths_in_one;
  if (rounded >= limit) return std::nullopt;
  return Decimal::from_millionths((left < Decimal()) != (right < Decimal()) ? -rounded : rounded);
}

std::string grouped(std::int64_t count) { return Decimal(count).grouped(); }

}  // namespace stowage
