#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "stowage/settings/settings.hpp"

namespace stowage {

/// One row of the table from which flags, JSON, widgets, links and the reference are made.
struct Setting {
  enum class Section : std::uint8_t { basic, operators, islands, stopping };

  enum class Kind : std::uint8_t {
    whole,
    number,
    share,   ///< From 0 to 1, written "0.8" or "80%".
    choice,  ///< The name of one of `options`.
    toggle   ///< "on" or "off"; "true" and "false" are read too.
  };

  struct Option {
    std::string_view name{};
    std::string_view label{};
    std::string_view help{};
  };

  /// Both ends are included.
  struct Range {
    double low = 0;
    double high = 0;
  };

  /// As text. A preset without a default of its own has the one before it. Each method
  /// names its preset in method_rows.hpp.
  struct Defaults {
    std::string_view paper{};
    std::string_view classic{};
    std::string_view hybrid{};
  };

  /// The member of Settings as a number: for a choice the option's index, for a toggle 0 or 1.
  struct Field {
    Decimal (*get)(const Settings&) = nullptr;
    void (*set)(Settings&, Decimal) = nullptr;
  };

  std::string_view key{};
  std::string_view label{};
  Section section = Section::basic;
  Kind kind = Kind::whole;
  Field field{};
  Range range{};
  std::string_view zero{};  ///< A word that is allowed beside the range and is held as 0: "off".
  std::span<const Option> options{};
  Defaults defaults{};
  std::string_view help{};         ///< One sentence.
  std::string_view paper_range{};  ///< What the paper recommends, if anything: "50–200".
  /// Whether it has any effect under these settings.
  bool (*applies)(const Settings&) = nullptr;
};

/// Every setting, in the order in which they are shown.
std::span<const Setting> setting_table();

/// The setting with this key, or null. "time_limit" and "timeLimit" find "time-limit".
const Setting* find_setting(std::string_view key);

/// "Basics", "Operators", "Islands" or "Stopping".
std::string_view label_of(Setting::Section section);

/// The method's name in flags and JSON: "branch-and-bound".
std::string_view name_of(Method method);

/// What may be written: "a whole number from 2 to 10,000".
std::string allowed_text(const Setting& setting);

/// Why `text` is no value for `setting`, as in "must be a whole number from 2 to 10,000"; nothing
/// if it is one.
std::optional<std::string> check(const Setting& setting, std::string_view text);

/// The value as text that `set` reads back: "0.8", "tournament", "on", "off".
std::string text_of(const Setting& setting, const Settings& settings);

/// The value for people: "80%", "Tournament", "10,000".
std::string display_text(const Setting& setting, const Settings& settings);

/// Changes this setting alone. Throws InputError naming the key if `text` is no value for it.
void set(const Setting& setting, Settings& settings, std::string_view text);

}  // namespace stowage
