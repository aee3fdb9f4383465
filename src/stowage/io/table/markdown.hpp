#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace stowage::io {

/// A table in Markdown or drawn with lines, as plain text between `|` on the same lines. Nothing if
/// `text` holds no such table.
std::optional<std::string> from_drawn_table(std::string_view text);

}  // namespace stowage::io
