#pragma once

#include <string_view>

namespace stowage::ui {

/// Explains the last item once the pointer has rested on it.
void tooltip(std::string_view words);
/// Shows words beside the pointer at once, as the read-out of a drawing.
void read_out(std::string_view words);

}  // namespace stowage::ui
