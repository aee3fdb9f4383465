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

/// What changed, in a few words: "Population 50", "Value of Salmon".
std::string change_label(const Problem& before, const Problem& after, const Settings& old_settings,
                         const Settings& new_settings);

/// The method, then each setting that is not at its default: "Paper, Population 50".
std::string settings_text(const Settings& settings);

/// The method, then each setting that has an effect and is on, but for the seed.
std::string full_settings_text(const Settings& settings);

/// The first two ways in which `settings` differ from `other`: "Population 50, Seed 2", or the
/// method alone if that differs. Empty if they are equal.
std::string difference_text(const Settings& settings, const Settings& other);

}  // namespace stowage::app
