#pragma once

#include "stowage/settings/settings.hpp"

namespace stowage {

/// `base` with `top` laid over it. Keys take the table's spelling, so that "timeLimit" on top
/// replaces "time-limit" below. Unknown keys are kept for `resolve` to name.
Choices overlaid(const Choices& base, const Choices& top);

}  // namespace stowage
