#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Acts on the keys that work anywhere on the page.
void follow_shortcuts(app::Application& application);

/// A table of those keys.
void draw_shortcut_list();

}  // namespace stowage::ui
