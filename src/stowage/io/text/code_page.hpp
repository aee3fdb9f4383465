#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stowage/io/text/encoding.hpp"

namespace stowage::io {

/// `bytes` in UTF-8, with U+FFFD for those that mean nothing in `code_page`. Nothing if the
/// platform lacks that code page.
std::optional<std::string> from_code_page(std::string_view bytes, Encoding code_page);

/// The code pages in which `bytes` give the most known headings and the most plausible words, the
/// likeliest first. There are several only where none is clearly ahead.
std::vector<Encoding> likely_code_pages(std::string_view bytes);

}  // namespace stowage::io
