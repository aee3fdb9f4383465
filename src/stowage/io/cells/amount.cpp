#include "stowage/io/cells/amount.hpp"

#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {

Typed<Decimal> read_amount(std::string_view text, const std::optional<Numeral>& numeral,
                           char decimal_mark, std::string_view measure) {
  using Outcome = DecimalReading::Outcome;
  const auto refusal = [&](const std::string& cause) {
    return Typed<Decimal>{.error = in_quotes(text) + " " + cause};
  };
  if (!numeral) return refusal("is not a number");
  DecimalReading reading = numeral->read(decimal_mark);
  const bool rounded = reading.outcome == Outcome::rounded;
  if (reading.ok() && !numeral->label.empty() && numeral->label != measure) {
    const Measure* given = find_measure(numeral->label);
    if (converts(numeral->label, measure)) {
      reading = convert(reading.number, numeral->label, measure);
    } else if (given == nullptr) {
      return refusal("is not a number");
    } else if (!measure.empty()) {
      return refusal("cannot be converted to " + std::string(measure));
    } else if (given->kind != Measure::Kind::money && given->kind != Measure::Kind::pieces) {
      return refusal("is in " + std::string(given->symbol) + ", but a bare number is needed");
    }
  }
  if (!reading.ok()) return refusal("is too large");
  return {.value = reading.number, .rounded = rounded || reading.outcome == Outcome::rounded};
}

Typed<std::int64_t> to_quantity(std::string_view text, const Typed<Decimal>& amount) {
  if (!amount.ok()) return {.error = amount.error};
  if (!amount.value.is_whole()) return {.error = in_quotes(text) + " is not a whole number"};
  return {.value =
              static_cast<std::int64_t>(amount.value.millionths() / Decimal::millionths_in_one)};
}

std::array<double, 2> both_readings(Cell cell, std::string_view* label) {
  take_rate(cell.text);
  const auto numeral = split_numeral(cell.text);
  if (!numeral || (!numeral->label.empty() && find_measure(numeral->label) == nullptr)) return {};
  if (label != nullptr) *label = numeral->label;
  const double with_point = numeral->read('.').number.to_double();
  const bool is_sure = numeral->doubtful_mark == 0 || cell.is_number();
  return {with_point, is_sure ? with_point : numeral->read(',').number.to_double()};
}

Typed<Decimal> scaled(const Typed<Decimal>& amount, Decimal times, Decimal over) {
  if (!amount.ok() || times == over) return amount;
  // This keeps the product of two numbers' millionths within 128 bits.
  if (!product(amount.value, times)) return {.error = "is too large"};
  const Wide whole = amount.value.millionths() * times.millionths();
  const Wide divisor = over.millionths();
  const auto result =
      Decimal::from_millionths((whole + (whole < 0 ? -divisor : divisor) / 2) / divisor);
  if (result >= decimal_limit || result <= -decimal_limit) return {.error = "is too large"};
  return {.value = result, .rounded = amount.rounded || whole % divisor != 0};
}

bool says_unlimited(std::string_view text) {
  return !text.empty() && !is_digit(text.front()) &&
         is_listed(phrase_of(text),
                   "unlimited|∞|inf|infinite|infinity|any|no limit|unbounded|unbegrenzt|illimite|"
                   "illimitee|ilimitado|ilimitada|sin limite|неограниченно|не ограничено|"
                   "без ограничений");
}

}  // namespace stowage::io
