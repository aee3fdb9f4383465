#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "stowage/io/json/json.hpp"
#include "stowage/model/placement.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::app {

/// A problem and settings, with the exact point of a run from which they hold.
struct Stage {
  std::shared_ptr<const Problem> problem{};
  Settings settings{};
  std::int64_t generation = 0;
  bool was_initialised = false;
  std::int64_t slices = 0;  ///< Of work since the last population or change.
};

/// All that is needed to repeat a run, with the changes that were made during it.
struct RunScript {
  std::vector<Stage> stages{};  ///< The start, then each change.
  Placement warm_start{};
  std::int64_t newest = 0;  ///< The generation that it reached.
  std::int64_t shown = 0;
};

/// As JSON, for a file or a link that holds `problem` already.
std::string write_run_script(const RunScript& script, const Problem& problem);

/// Throws InputError if it is not the script of a run on `problem`.
RunScript read_run_script(io::Json json, const std::shared_ptr<const Problem>& problem);

/// Settings as a JSON object of texts, and back. Reading throws InputError for a bad setting.
std::string write_choices(const Choices& choices);
Choices read_choices(io::Json json);

}  // namespace stowage::app
