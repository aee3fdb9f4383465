#pragma once

#include "stowage/settings/settings.hpp"

namespace stowage {

/// Choices that were saved by version 1.0, with whatever must be added to replay the same run.
/// Its `paper` differed from the paper in three ways, which are now switches.
Choices replaying_version_1(Choices choices);

}  // namespace stowage
