#pragma once

#include <string>
#include <string_view>

namespace stowage::cli {

/// Puts `bytes` at `path`, whole or not at all: a failure leaves the old file as it was. Throws
/// std::system_error. A pipe or a device, which cannot be replaced, is written directly.
void replace_file(const std::string& path, std::string_view bytes);

}  // namespace stowage::cli
