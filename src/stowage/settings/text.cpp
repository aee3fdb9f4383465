// Settings to and from text, as the table describes them.
#include "stowage/model/input_error.hpp"
#include "stowage/settings/table.hpp"

namespace stowage {
namespace {

using Kind = Setting::Kind;

std::string_view trimmed(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

std::optional<Decimal> read_option(const Setting& setting, std::string_view text) {
  for (std::size_t index = 0; index < setting.options.size(); ++index) {
    if (setting.options[index].name == text) return Decimal(static_cast<std::int64_t>(index));
  }
  return std::nullopt;
}

std::optional<Decimal> read_toggle(std::string_view text) {
  if (text == "on" || text == "true" || text == "1") return Decimal(1);
  if (text == "off" || text == "false" || text == "0") return Decimal(0);
  return std::nullopt;
}

std::optional<Decimal> read_number(const Setting& setting, std::string_view text) {
  if (!setting.zero.empty() && text == setting.zero) return Decimal();
  const bool in_percent = setting.kind == Kind::share && text.ends_with('%');
  if (in_percent) text = trimmed(text.substr(0, text.size() - 1));
  const DecimalReading reading = read_decimal(text);
  if (!reading.ok()) return std::nullopt;
  const Decimal number =
      Decimal::from_millionths(reading.number.millionths() / (in_percent ? 100 : 1));
  if (setting.kind == Kind::whole && !number.is_whole()) return std::nullopt;
  if (number < Decimal::nearest(setting.range.low) ||
      number > Decimal::nearest(setting.range.high)) {
    return std::nullopt;
  }
  return number;
}

std::optional<Decimal> read_value(const Setting& setting, std::string_view text) {
  if (setting.kind == Kind::choice) return read_option(setting, trimmed(text));
  if (setting.kind == Kind::toggle) return read_toggle(trimmed(text));
  return read_number(setting, trimmed(text));
}

const Setting::Option& option_at(const Setting& setting, Decimal index) {
  return setting.options[static_cast<std::size_t>(index.to_double())];
}

std::string number_for_people(const Setting& setting, Decimal number) {
  return setting.kind == Kind::share ? (number * 100).text() + "%" : number.grouped();
}

}  // namespace

const Setting* find_setting(std::string_view key) {
  std::string hyphenated;
  for (const char letter : key) {
    const bool capital = letter >= 'A' && letter <= 'Z';
    if (capital || letter == '_') hyphenated += '-';
    if (letter != '_') hyphenated += capital ? static_cast<char>(letter - 'A' + 'a') : letter;
  }
  for (const Setting& setting : setting_table()) {
    if (setting.key == hyphenated) return &setting;
  }
  return nullptr;
}

std::string allowed_text(const Setting& setting) {
  if (setting.kind == Kind::toggle) return "on or off";
  std::string text;
  if (setting.kind == Kind::choice) {
    for (const Setting::Option& option : setting.options) {
      if (!text.empty()) text += &option == &setting.options.back() ? " or " : ", ";
      text += option.name;
    }
    return text;
  }
  if (setting.kind == Kind::whole) text = "a whole number ";
  if (setting.kind == Kind::number) text = "a number ";
  text += "from " + number_for_people(setting, Decimal::nearest(setting.range.low)) + " to " +
          number_for_people(setting, Decimal::nearest(setting.range.high));
  if (setting.kind == Kind::share) text += " (as 5% or 0.05)";
  return setting.zero.empty() ? text : text + ", or " + std::string(setting.zero);
}

std::optional<std::string> check(const Setting& setting, std::string_view text) {
  if (read_value(setting, text)) return std::nullopt;
  return "must be " + allowed_text(setting);
}

std::string text_of(const Setting& setting, const Settings& settings) {
  const Decimal number = setting.field.get(settings);
  if (setting.kind == Kind::choice) return std::string(option_at(setting, number).name);
  if (setting.kind == Kind::toggle) return number == Decimal() ? "off" : "on";
  return number == Decimal() && !setting.zero.empty() ? std::string(setting.zero) : number.text();
}

std::string display_text(const Setting& setting, const Settings& settings) {
  const Decimal number = setting.field.get(settings);
  if (setting.kind == Kind::choice) return std::string(option_at(setting, number).label);
  const bool is_word =
      setting.kind == Kind::toggle || (number == Decimal() && !setting.zero.empty());
  return is_word ? text_of(setting, settings) : number_for_people(setting, number);
}

void set(const Setting& setting, Settings& settings, std::string_view text) {
  const auto number = read_value(setting, text);
  if (!number) {
    throw InputError("the setting " + in_quotes(setting.key) + " must be " + allowed_text(setting) +
                     ", not " + in_quotes(text));
  }
  setting.field.set(settings, *number);
}

}  // namespace stowage
