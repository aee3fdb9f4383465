#pragma once

#include <string>

#include "stowage/model/problem.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::app {

/// Whether genomes for one problem mean the same in the other: the same units, warehouses and
/// dimensions, in the same order, though some may be renamed.
bool has_same_layout(const Problem& before, const Problem& after);

/// Whether two settings give the same run, however long each lets it go on.
bool has_same_course(const Settings& before, const Settings& after);

/// What changed, in a few words: "Mutation rate 20%", "Value of Salmon".
std::string change_label(const Problem& before, const Problem& after, const Settings& old_settings,
                         const Settings& new_settings);

}  // namespace stowage::app
