#include "stowage/settings/settings.hpp"

#include "stowage/model/input_error.hpp"
#include "stowage/settings/methods.hpp"
#include "stowage/settings/table.hpp"

namespace stowage {
namespace {

std::string_view default_text(const Setting& setting, const MethodInfo& method) {
  using Preset = MethodInfo::Preset;
  for (const auto& [key, text] : method.own_defaults) {
    if (key == setting.key) return text;
  }
  const Setting::Defaults& defaults = setting.defaults;
  if (method.preset == Preset::hybrid && !defaults.hybrid.empty()) return defaults.hybrid;
  if (method.preset != Preset::paper && !defaults.classic.empty()) return defaults.classic;
  return defaults.paper;
}

Settings defaults_of(Method method) {
  Settings settings;
  for (const Setting& setting : setting_table()) {
    set(setting, settings, default_text(setting, info_of(method)));
  }
  settings.method = method;
  return settings;
}

void lay_over(Settings& settings, const Choices& choices) {
  for (const auto& [key, text] : choices) {
    const Setting* setting = find_setting(key);
    if (setting == nullptr) throw InputError("there is no setting " + in_quotes(key));
    set(*setting, settings, text);
  }
}

}  // namespace

Settings resolve(const Choices& choices) {
  // The method and the time limit decide the other defaults, so they are found first.
  Settings chosen;
  lay_over(chosen, choices);
  Settings settings = defaults_of(chosen.method);
  lay_over(settings, choices);
  if (settings.time_limit > 0) {
    settings.generations = chosen.generations;
    settings.stagnation = chosen.stagnation;
  }
  return settings;
}

Choices choices_of(const Settings& settings) {
  Choices choices{{"method", std::string(name_of(settings.method))}};
  if (settings.time_limit != defaults_of(settings.method).time_limit) {
    choices["time-limit"] = text_of(*find_setting("time-limit"), settings);
  }
  const Settings defaults = resolve(choices);
  for (const Setting& setting : setting_table()) {
    if (setting.field.get(settings) != setting.field.get(defaults)) {
      choices[std::string(setting.key)] = text_of(setting, settings);
    }
  }
  return choices;
}

}  // namespace stowage
