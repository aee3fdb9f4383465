#include "stowage/io/workbook/cell_style.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

/// The first section of a format code, as the text that it shows and the signs that stand for the
/// number.
struct FormatParts {
  std::string text{};
  std::string signs{};
};

FormatParts split_format(std::string_view code) {
  FormatParts parts;
  while (!code.empty() && code.front() != ';') {
    const char sign = code.front();
    std::size_t length = 1;
    if (sign == '"' || sign == '[') {
      length = std::min(code.find(sign == '"' ? '"' : ']', 1), code.size()) + 1;
      if (sign == '"') parts.text += code.substr(1, length - 2);
    } else if (sign == '\\' || sign == '_' || sign == '*') {
      length = 2;
      if (sign == '\\') parts.text += code.substr(1, 1);
    } else if (sign != ' ') {
      parts.signs += sign;
    }
    code.remove_prefix(std::min(length, code.size()));
  }
  return parts;
}

std::string two_digits(std::int64_t number) { return std::to_string(100 + number).substr(1); }

std::string date_text(double serial, bool from_1904) {
  using std::chrono::year;
  constexpr std::int64_t minutes_in_day = 1440;
  const std::int64_t minutes = std::llround(serial * minutes_in_day);
  const std::string time = two_digits(minutes / 60 % 24) + ":" + two_digits(minutes % 60);
  if (serial < 1) return time;
  const std::chrono::sys_days epoch = from_1904 ? year(1904) / 1 / 1 : year(1899) / 12 / 30;
  const std::chrono::year_month_day date = epoch + std::chrono::days(minutes / minutes_in_day);
  return std::to_string(static_cast<int>(date.year())) + "-" +
         two_digits(static_cast<unsigned>(date.month())) + "-" +
         two_digits(static_cast<unsigned>(date.day())) +
         (minutes % minutes_in_day == 0 ? "" : " " + time);
}

/// Excel stores 1.1 as "1.1000000000000001". Fifteen digits are what was typed, if they name the
/// same double.
std::string as_typed(const std::string& digits) {
  if (digits.size() < 17 || digits.find('.') == std::string::npos) return digits;
  const double number = std::strtod(digits.c_str(), nullptr);
  std::array<char, 32> shorter{};
  std::snprintf(shorter.data(), shorter.size(), "%.15g", number);
  return std::strtod(shorter.data(), nullptr) == number ? shorter.data() : digits;
}

}  // namespace

CellStyle style_of_format(int id, std::string_view code) {
  constexpr std::size_t longest_code = 255;
  if (code.empty()) return {.is_date = (id >= 14 && id <= 22) || (id >= 45 && id <= 47)};
  const FormatParts parts = split_format(code.substr(0, longest_code));
  const std::string signs = fold(parts.signs);
  CellStyle style{.is_date = signs.find_first_of("dmyhs") != std::string::npos &&
                             signs.find_first_of("#?") == std::string::npos &&
                             !signs.starts_with('0')};
  if (signs.find_first_not_of('0') == std::string::npos)
    style.digits = std::min<std::size_t>(signs.size(), 30);
  // A last comma shows thousands, so the text is not the stored number's measure.
  const Measure* measure = signs.ends_with(',') ? nullptr : find_measure(parts.text);
  if (measure != nullptr) style.measure = measure->symbol;
  return style;
}

std::string styled_number(const std::string& digits, const CellStyle& style, bool dates_from_1904) {
  if (style.is_date) {
    constexpr double year_9999 = 2'958'466;
    const double serial = read_decimal(digits).number.to_double();
    return serial >= 0 && serial < year_9999 ? date_text(serial, dates_from_1904) : digits;
  }
  std::string text = as_typed(digits);
  if (text.size() < style.digits && std::all_of(text.begin(), text.end(), is_digit)) {
    text.insert(0, style.digits - text.size(), '0');
  }
  return style.measure.empty() ? text : text + " " + style.measure;
}

}  // namespace stowage::io
