#include "stowage/settings/version_1.hpp"

#include "stowage/settings/table.hpp"

namespace stowage {

Choices replaying_version_1(Choices choices) {
  const Setting& method = *find_setting("method");
  const auto chosen = choices.find("method");
  if (chosen == choices.end() || check(method, chosen->second)) return choices;
  Settings settings;
  set(method, settings, chosen->second);
  if (settings.method == Method::paper) {
    choices.insert(
        {{"mutation-source", "children"}, {"skip-uncrossed", "off"}, {"inner-cut", "off"}});
  }
  return choices;
}

}  // namespace stowage
