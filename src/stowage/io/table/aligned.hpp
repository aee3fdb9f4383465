#pragma once

#include <string_view>

#include "stowage/io/cells/grid.hpp"

namespace stowage::io {

/// Reads a table whose columns are lined up with spaces or tabs, or typed with single spaces.
/// Throws InputError beyond the limits.
Grid read_aligned(std::string_view text);

}  // namespace stowage::io
