#include "stowage/settings/overlay.hpp"

#include "stowage/settings/table.hpp"

namespace stowage {

Choices overlaid(const Choices& base, const Choices& top) {
  Choices merged;
  for (const Choices* layer : {&base, &top}) {
    for (const auto& [key, text] : *layer) {
      const Setting* setting = find_setting(key);
      merged[setting == nullptr ? key : std::string(setting->key)] = text;
    }
  }
  return merged;
}

}  // namespace stowage
