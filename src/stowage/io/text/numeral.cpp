#include "stowage/io/text/numeral.hpp"

#include <algorithm>

#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

constexpr std::string_view minus_sign = "−";

/// East Asian keyboards type digits and marks in wide forms.
char32_t take_narrowed(std::string_view& text) {
  const char32_t character = take_character(text).value_or(0);
  return character >= U'，' && character <= U'９' ? character - U'０' + '0' : character;
}

bool starts_with_digit(std::string_view text) {
  return !text.empty() && is_digit(take_narrowed(text));
}

bool take(std::string_view& text, std::string_view start) {
  const bool found = text.starts_with(start);
  if (found) text.remove_prefix(start.size());
  return found;
}

bool take_minus(std::string_view& text) {
  const bool negative = take(text, "-") || take(text, minus_sign) || take(text, "–");
  if (!negative) take(text, "+");
  text = trim(text);
  return negative;
}

/// Removes a currency from before the digits.
std::string_view take_currency(std::string_view& text) {
  const std::size_t end =
      std::min({text.find_first_of("0123456789+-("), text.find(minus_sign), text.size()});
  std::string_view label = text.substr(0, end);
  if (label == "$." || label == "€." || label == "£.") label.remove_suffix(1);
  const Measure* measure = find_measure(label);
  if (measure == nullptr || measure->kind != Measure::Kind::money) return {};
  text = trim(text.substr(label.size()));
  return trim(label);
}

/// One of ". , '" or a space for the many characters that stand between digits; else 0.
char mark_for(char32_t character) {
  if (character == '.' || character == ',') return static_cast<char>(character);
  if (character == '\'' || character == U'’' || character == U'ʼ' || character == U'´') return '\'';
  return character >= ' ' && is_space(character) ? ' ' : '\0';
}

/// Removes digits and the marks between them.
std::string take_body(std::string_view& text) {
  std::string body;
  while (!text.empty()) {
    std::string_view rest = text;
    const char32_t character = take_narrowed(rest);
    const char mark = mark_for(character);
    if (!is_digit(character) && (mark == 0 || !starts_with_digit(rest))) break;
    body += mark != 0 ? mark : static_cast<char>(character);
    text = rest;
  }
  return body;
}

std::string_view take_exponent(std::string_view& text) {
  std::string_view rest = text;
  if (!take(rest, "e") && !take(rest, "E")) return {};
  if (!take(rest, "-")) take(rest, "+");
  if (rest.empty() || !is_digit(rest.front())) return {};
  while (!rest.empty() && is_digit(rest.front())) rest.remove_prefix(1);
  const std::string_view exponent = text.substr(0, text.size() - rest.size());
  text = rest;
  return exponent;
}

/// Whether one kind of mark cuts `digits` into thousands, or into India's lakhs.
bool is_grouped(std::string_view digits) {
  const std::size_t first = digits.find_first_of(".,' ");
  if (first == 0 || first > 3 || digits.front() == '0') return false;
  const char mark = digits[first];
  for (std::size_t at = first; at < digits.size();) {
    const std::size_t next = std::min(digits.find_first_of(".,' ", at + 1), digits.size());
    const bool lakh = mark == ',' && next - at == 3 && next < digits.size();
    if (digits[at] != mark || (next - at != 4 && !lakh)) return false;
    at = next;
  }
  return true;
}

/// Appends the digits of `body` to `numeral` and notes its marks. False if they make no number.
bool add_body(Numeral& numeral, std::string_view body, bool has_exponent) {
  const std::size_t last = body.find_last_of(".,' ");
  if (last == std::string_view::npos) {
    numeral.plain += body;
    return !body.empty();
  }
  const char mark = body[last];
  const bool is_point_or_comma = mark == '.' || mark == ',';
  const bool has_fraction = is_point_or_comma && body.find(mark) == last;
  const std::string_view whole = has_fraction ? body.substr(0, last) : body;
  const bool has_groups = whole.find_first_of(".,' ") != std::string_view::npos;
  if (has_groups && !is_grouped(whole)) return false;
  std::copy_if(whole.begin(), whole.end(), std::back_inserter(numeral.plain), is_digit);
  if (has_fraction) {
    numeral.plain.append(".").append(body.substr(last + 1));
    const bool doubtful = !has_groups && !has_exponent && is_grouped(body);
    (doubtful ? numeral.doubtful_mark : numeral.decimal_mark) = mark;
  } else if (is_point_or_comma) {
    numeral.decimal_mark = mark == '.' ? ',' : '.';
  }
  return true;
}

/// The fast path for digits with at most one mark, which leaves no doubt, and perhaps a space and a
/// label: nearly every cell.
std::optional<Numeral> split_plain(std::string_view text) {
  const auto digits_end = [&](std::size_t at) {
    while (at < text.size() && is_digit(text[at])) ++at;
    return at;
  };
  const std::size_t point = digits_end(0);
  if (point == 0) return std::nullopt;
  const bool has_mark = point < text.size() && (text[point] == '.' || text[point] == ',');
  const std::size_t end = has_mark ? digits_end(point + 1) : point;
  if (has_mark && (end == point + 1 || end == point + 4)) return std::nullopt;
  std::string_view label;
  if (end < text.size()) {
    label = trim(text.substr(end + 1));
    if (text[end] != ' ' || starts_with_digit(label)) return std::nullopt;
  }
  Numeral numeral{std::string(text.substr(0, end)), has_mark ? text[point] : '\0', 0, label};
  if (has_mark) numeral.plain[point] = '.';
  return numeral;
}

}  // namespace

DecimalReading Numeral::read(char mark) const {
  if (doubtful_mark == 0 || doubtful_mark == mark) return read_decimal(plain);
  return read_decimal(plain + "e3");
}

std::optional<Numeral> split_numeral(std::string_view text) {
  constexpr std::size_t longest = 400;
  if (text.size() > longest) return std::nullopt;
  if (auto plain = split_plain(text)) return plain;
  Numeral numeral;
  text = trim(text);
  bool negative = false;
  if (!starts_with_digit(text)) {
    // Accountants write a negative number in brackets, and zero as a dash beside the currency.
    const bool bracketed = text.ends_with(')') && take(text, "(");
    if (bracketed) text.remove_suffix(1);
    negative = take_minus(text) || bracketed;
    numeral.label = take_currency(text);
    if (!negative) negative = take_minus(text);
    if (negative && text.empty() && !numeral.label.empty()) text = "0";
  }
  if (negative) numeral.plain = "-";
  const std::string body = take_body(text);
  const std::string_view exponent = take_exponent(text);
  if (!add_body(numeral, body, !exponent.empty())) return std::nullopt;
  numeral.plain += exponent;
  // A whole price may end in ",-" or in a bare point.
  if (numeral.decimal_mark == 0 && !take(text, ",-") && !take(text, ".-")) take(text, ".");
  text = trim(text);
  if (text.empty()) return numeral;
  if (!numeral.label.empty() && !converts(numeral.label, text)) return std::nullopt;
  numeral.label = text;
  return numeral;
}

std::string_view take_rate(std::string_view& text) {
  if (text.empty() || is_digit(text.back())) return {};
  // Each of the signs has one of these, and most measures have neither.
  if (std::none_of(text.begin(), text.end(), [](char byte) { return byte == '/' || byte == 'e'; }))
    return {};
  for (const std::string_view sign : {"/", " per ", " each"}) {
    const std::size_t at = text.rfind(sign);
    if (at == std::string_view::npos || at == 0) continue;
    const std::string_view rate = trim(text.substr(sign == " each" ? at : at + sign.size()));
    const std::string_view measure =
        rate.substr(std::min(rate.find_first_not_of("0123456789 "), rate.size()));
    if (find_measure(measure) == nullptr) continue;
    text = trim(text.substr(0, at));
    return rate;
  }
  return {};
}

bool is_numeric(std::string_view text) {
  take_rate(text);
  const auto numeral = split_numeral(text);
  return numeral && (numeral->label.empty() || find_measure(numeral->label) != nullptr);
}

}  // namespace stowage::io
