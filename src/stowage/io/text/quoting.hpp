#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace stowage::io {

/// Removes a field in double quotes from the front of `text`, and gives its content. Nothing, and
/// no change, if no quote opens there or none closes it.
std::optional<std::string> take_quoted(std::string_view& text);

/// `text` in double quotes, with its own doubled.
std::string enquote(std::string_view text);

}  // namespace stowage::io
