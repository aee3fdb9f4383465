#include "commands.hpp"
#include "stowage/settings/table.hpp"
#include "terminal.hpp"

namespace stowage::cli {
namespace {

std::string default_of(const Setting& setting, Method method) {
  return text_of(setting, resolve({{"method", std::string(name_of(method))}}));
}

/// "100", or "0.8 (paper), 0.9 (classic), 1 (hybrid, auto)" where the methods differ.
std::string defaults_text(const Setting& setting) {
  if (setting.key == "method") return text_of(setting, resolve({}));
  std::vector<std::pair<std::string, std::string>> methods_by_value;
  for (const Method method : {Method::paper, Method::classic, Method::hybrid, Method::automatic}) {
    const std::string value = default_of(setting, method);
    if (methods_by_value.empty() || methods_by_value.back().first != value) {
      methods_by_value.emplace_back(value, name_of(method));
    } else {
      methods_by_value.back().second.append(", ").append(name_of(method));
    }
  }
  if (methods_by_value.size() == 1) return methods_by_value.front().first;
  std::string text;
  for (const auto& [value, methods] : methods_by_value) {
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
