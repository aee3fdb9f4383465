#include "stowage/app/platform/assets.hpp"

namespace stowage::app {

std::vector<Asset> assets_in(std::string_view folder) {
  std::vector<Asset> found;
  for (const Asset& asset : embedded_assets()) {
    if (asset.path.starts_with(folder) && asset.path.substr(folder.size()).starts_with('/')) {
      found.push_back(asset);
    }
  }
  return found;
}

std::optional<std::string_view> read_asset(std::string_view path) {
  for (const Asset& asset : embedded_assets()) {
    if (asset.path == path) return asset.bytes;
  }
  return std::nullopt;
}

}  // namespace stowage::app
