#pragma once

#include <string_view>

#include "stowage/ui/kit/icon.hpp"
#include "stowage/ui/kit/mirror.hpp"

namespace stowage::ui {

enum class ButtonKind { normal, primary, quiet, danger };

struct ButtonOptions {
  ButtonKind kind = ButtonKind::normal;
  Icon icon = Icon::none;
  bool disabled = false;
  std::string_view tooltip{};
  /// Off leaves the icon alone, and the name as its tooltip.
  bool show_label = true;
  /// The least width.
  float width = 0;
  /// Keeps the focus on a button whose name changes, such as Run and Pause.
  std::string_view id{};
};

/// Returns whether it was pressed.
bool button(std::string_view name, const ButtonOptions& options = {});
/// A quiet button that shows only an icon.
bool icon_button(std::string_view name, Icon icon, bool disabled = false);

struct CheckboxOptions {
  bool disabled = false;
  std::string_view tooltip{};
  bool show_label = true;
};

/// Returns whether it changed.
bool checkbox(std::string_view name, bool& checked, const CheckboxOptions& options = {});

/// What the pointer and the keyboard do to a control.
struct Interaction {
  bool pressed = false, hovered = false, held = false, focused = false;
};

/// Makes a custom control of `node`: publishes it, and answers clicks, Enter and Space. It becomes
/// ImGui's last item but takes no space; get its rectangle from `place`. Its ID defaults to
/// `id_of(name)`.
Interaction control(Node node);

/// Explains the last item once the pointer has rested on it.
void tooltip(std::string_view words);
/// Shows words beside the pointer at once, as the read-out of a drawing.
void read_out(std::string_view words);

}  // namespace stowage::ui
