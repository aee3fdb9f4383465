#include "stowage/app/playback/changes.hpp"

#include <algorithm>

#include "stowage/model/placement.hpp"
#include "stowage/settings/table.hpp"

namespace stowage::app {
namespace {

const Setting* first_change_of_course(const Settings& before, const Settings& after) {
  for (const Setting& setting : setting_table()) {
    if (setting.section != Setting::Section::stopping &&
        setting.field.get(before) != setting.field.get(after))
      return &setting;
  }
  return nullptr;
}

std::string problem_label(const Problem& before, const Problem& after) {
  if (before.warehouses != after.warehouses) return "Capacity";
  const auto [old_unit, new_unit] =
      std::mismatch(before.units.begin(), before.units.end(), after.units.begin());
  if (new_unit == after.units.end()) return "Problem";
  const std::string name = unit_name(after, static_cast<int>(new_unit - after.units.begin()));
  return old_unit->value == new_unit->value ? name : "Value of " + name;
}

}  // namespace

bool has_same_layout(const Problem& before, const Problem& after) {
  if (before.units.size() != after.units.size() ||
      warehouse_count(before) != warehouse_count(after) ||
      before.dimensions.size() != after.dimensions.size())
    return false;
  int unit = 0;
  for (const int match : match_units(before, after)) {
    if (match != unit++ && match >= 0) return false;
  }
  return true;
}

bool has_same_course(const Settings& before, const Settings& after) {
  return first_change_of_course(before, after) == nullptr;
}

std::string change_label(const Problem& before, const Problem& after, const Settings& old_settings,
                         const Settings& new_settings) {
  const Setting* setting = first_change_of_course(old_settings, new_settings);
  if (setting == nullptr) return problem_label(before, after);
  return std::string(setting->label) + " " + display_text(*setting, new_settings);
}

std::string settings_text(const Settings& settings) {
  const Choices changed = choices_of(settings);
  std::string label;
  for (const Setting& setting : setting_table()) {
    if (!changed.contains(std::string(setting.key))) continue;
    if (setting.key != "method") label.append(", ").append(setting.label).append(" ");
    label += display_text(setting, settings);
  }
  return label;
}

std::string full_settings_text(const Settings& settings) {
  std::string label;
  for (const Setting& setting : setting_table()) {
    const std::string shown = display_text(setting, settings);
    const bool applies = setting.applies == nullptr || setting.applies(settings);
    if (!applies || shown == "off" || setting.key == "seed" || setting.key == "memory") continue;
    label.append(label.empty() ? "" : "; ").append(setting.label).append(": ").append(shown);
  }
  return label;
}

std::string difference_text(const Settings& settings, const Settings& other) {
  constexpr int most_named = 2;
  std::string label;
  int named = 0;
  for (const Setting& setting : setting_table()) {
    if (setting.field.get(settings) == setting.field.get(other)) continue;
    if (setting.key == "method") return display_text(setting, settings);
    if (named++ == most_named) return label + "…";
    label.append(named > 1 ? ", " : "").append(setting.label).append(" ");
    label += display_text(setting, settings);
  }
  return label;
}

}  // namespace stowage::app
