#include "stowage/settings/method_reference.hpp"

#include <array>
#include <string_view>

#include "stowage/settings/methods.hpp"

namespace stowage {
namespace {

std::string groups_text(const MethodInfo& method) {
  // In the order of `MethodInfo::Group`.
  constexpr auto words = std::to_array<std::string_view>(
      {"seed, population and counted stops", "batches", "islands", "selection and survivors",
       "crossover", "mutation", "mutation rate and schedule", "overload", "temperature"});
  std::string text;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (!method.settings.has(static_cast<MethodInfo::Group>(index))) continue;
    text.append(text.empty() ? "" : "; ").append(words.at(index));
  }
  return text.empty() ? "none" : text;
}

std::string refusals_text(const MethodInfo& method) {
  std::string text;
  for (int index = 0; index <= static_cast<int>(Feature::excluded_plans); ++index) {
    const std::string_view words = unsupported(method.features, {static_cast<Feature>(index)});
    if (!words.empty()) text.append(text.empty() ? "" : "; ").append(words);
  }
  return text;
}

}  // namespace

std::string method_reference(bool markdown) {
  std::string text = markdown ? "## Methods\n\n| Method | What it does | Its own settings | It "
                                "refuses problems with |\n|---|---|---|---|\n"
                              : "Methods\n";
  for (const MethodInfo& method : method_table) {
    const std::string refusals = refusals_text(method);
    if (markdown) {
      text.append("| `").append(method.name).append("` | ").append(method.help).append(" | ");
      text.append(groups_text(method)).append(" | ").append(refusals).append(" |\n");
    } else {
      text.append("  ").append(method.name).append("\n      ").append(method.help).append("\n");
      if (!refusals.empty()) text.append("      Refuses: ").append(refusals).append(".\n");
    }
  }
  return text;
}

}  // namespace stowage
