#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "stowage/model/limits.hpp"

namespace stowage::io {

/// Deflates `text`, with a checksum, and spells the outcome in base64url.
std::string pack(std::string_view text);

/// Undoes `pack`. Throws InputError with the clause "it is cut short", "it is damaged" or "it
/// unpacks to more than 64 MB".
std::string unpack(std::string_view packed, std::size_t most_bytes = limits::file_bytes);

}  // namespace stowage::io
