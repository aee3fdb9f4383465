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

bool says_unlimited(std::string_view text) {
  return !text.empty() && !is_digit(text.front()) &&
         is_listed(phrase_of(text),
                   "unlimited|∞|inf|infinite|infinity|any|no limit|unbounded|unbegrenzt|illimite|"
                   "illimitee|ilimitado|ilimitada|sin limite|неограниченно|не ограничено|"
                   "без ограничений");
}

}  // namespace stowage::io
