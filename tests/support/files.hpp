#pragma once

#include <optional>
#include <string>

namespace stowage::testing {

/// The bytes of a file of this project, by its path from the root.
std::string project_file(const std::string& path);

/// The bytes of a public data file, such as "cases/one-unit.json". If the data is absent it says
/// that the test is skipped, and returns nothing.
std::optional<std::string> shared_file(const std::string& path);

}  // namespace stowage::testing
