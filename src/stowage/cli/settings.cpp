#include <algorithm>

#include "commands.hpp"
#include "stowage/settings/method_reference.hpp"
#include "stowage/settings/methods.hpp"
#include "stowage/settings/table.hpp"
#include "terminal.hpp"

namespace stowage::cli {
namespace {

/// Each default with the methods that have it. A method counts if it reads the setting as it is
/// preset; if none does, those that some other choice could make read it.
std::vector<std::pair<std::string, std::string>> defaults_of(const Setting& setting,
                                                             bool as_preset) {
  std::vector<std::pair<std::string, std::string>> defaults;
  for (const MethodInfo& method : method_table) {
    const Settings settings = resolve({{"method", std::string(method.name)}});
    const bool counts = as_preset ? setting.applies == nullptr || setting.applies(settings)
                                  : method.settings.has(MethodInfo::Group::generation_loop);
    if (!counts) continue;
    const std::string value = text_of(setting, settings);
    const auto same = std::find_if(defaults.begin(), defaults.end(),
                                   [&](const auto& other) { return other.first == value; });
    if (same == defaults.end()) {
      defaults.emplace_back(value, method.name);
    } else {
      same->second.append(", ").append(method.name);
    }
  }
  return defaults;
}

/// "100", or "0.8 (paper), 0.9 (classic, nsga2)" where the methods differ.
std::string defaults_text(const Setting& setting) {
  if (setting.key == "method") return text_of(setting, resolve({}));
  auto defaults = defaults_of(setting, true);
  if (defaults.empty()) defaults = defaults_of(setting, false);
  if (defaults.size() == 1) return defaults.front().first;
  std::string text;
  for (const auto& [value, methods] : defaults) {
    text.append(text.empty() ? "" : ", ").append(value).append(" (" + methods + ")");
  }
  return text;
}

std::string plain_entry(const Setting& setting) {
  std::string entry = "  " + std::string(setting.key) + "\n      " + std::string(setting.help) +
                      "\n      Allowed: " + allowed_text(setting) +
                      ".\n      Default: " + defaults_text(setting) + ".";
  if (!setting.paper_range.empty())
    entry += " The paper: " + std::string(setting.paper_range) + ".";
  return entry + "\n";
}

std::string markdown_row(const Setting& setting) {
  return "| `" + std::string(setting.key) + "` | " + std::string(setting.help) + " | " +
         allowed_text(setting) + " | " + defaults_text(setting) + " | " +
         std::string(setting.paper_range) + " |\n";
}

std::string section_heading(Setting::Section section, bool markdown) {
  const std::string label(label_of(section));
  if (!markdown) return label + "\n";
  return "## " + label +
         "\n\n| Key | Meaning | Allowed | Default | The paper |\n|---|---|---|---|---|\n";
}

}  // namespace

Exit run_settings(const Arguments& arguments) {
  print(method_reference(arguments.markdown) + "\n");
  std::optional<Setting::Section> section;
  for (const Setting& setting : setting_table()) {
    if (setting.section != section) {
      if (section) print("\n");
      print(section_heading(setting.section, arguments.markdown));
      section = setting.section;
    }
    print(arguments.markdown ? markdown_row(setting) : plain_entry(setting));
  }
  return Exit::success;
}

}  // namespace stowage::cli
