#pragma once

#include <string>

namespace stowage {

/// The table of methods for people: for a terminal, or as the section of docs/settings.md.
std::string method_reference(bool markdown);

}  // namespace stowage
