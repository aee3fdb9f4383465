#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "stowage/model/placement.hpp"
#include "stowage/model/problem.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::io {

/// What a file, a paste or a link holds.
struct Reading {
  Problem problem{};
  Choices choices{};
  /// Sentences on what was rounded, converted or left out.
  std::vector<std::string> notices{};
  /// The placement that was saved with the problem. Its numbers are in range, but it may not fit.
  std::optional<Placement> plan{};
  /// What the page keeps with the problem, such as a lesson: JSON texts by name.
  std::map<std::string, std::string> attachments{};
  /// One line to check against the sheet: "3 lines, 200 pieces, 103 kg, worth 540; weights are per
  /// line". Empty for a problem file.
  std::string summary{};
  /// What a table's values are counted in, if it says: "€" or "CAD".
  std::string currency{};
};

}  // namespace stowage::io
