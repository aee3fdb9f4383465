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

}  // namespace stowage::app
