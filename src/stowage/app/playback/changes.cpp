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
      before.warehouses.size() != after.warehouses.size() ||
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

}  // namespace stowage::app
