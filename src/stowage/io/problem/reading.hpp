#pragma once

#include <string>
#include <vector>

#include "stowage/model/problem.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::io {

/// What a file, a paste or a link holds.
struct Reading {
  Problem problem{};
  Choices choices{};
  /// Sentences on what was rounded, converted or left out.
  std::vector<std::string> notices{};
};

}  // namespace stowage::io
