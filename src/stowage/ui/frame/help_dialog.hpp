#pragma once

namespace stowage::ui {

/// How to use the page, its keys and its credits.
void draw_help_dialog(bool& open);

}  // namespace stowage::ui
