#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace stowage::app {

/// A file compiled into the program.
struct Asset {
  /// Relative to assets/, such as "examples/ferry.json".
  std::string_view path;
  std::string_view bytes;
};

/// Every example and lesson, sorted by path. The build writes its definition.
std::span<const Asset> embedded_assets();

/// The files below one folder of assets/, such as "lessons", sorted by path.
std::vector<Asset> assets_in(std::string_view folder);

}  // namespace stowage::app
