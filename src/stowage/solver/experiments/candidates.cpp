#include "stowage/solver/experiments/candidates.hpp"

#include <algorithm>

#include "stowage/model/random.hpp"
#include "stowage/solver/experiments/factor.hpp"

namespace stowage {
namespace {

/// Batches change what may be stored rather than how it is searched for, so they are left alone.
bool is_tuned(const Setting& setting) {
  const bool shapes_the_search =
      setting.section == Setting::Section::basic || setting.section == Setting::Section::operators;
  return shapes_the_search && setting.key != "method" && setting.key != "batches" &&
         !suggested_levels(setting).empty();
}

Settings draw_candidate(const Settings& current, const std::vector<Factor>& factors,
                        Random& random) {
  const double boldness = 0.15 + 0.6 * random.fraction();
  Settings candidate = current;
  for (const auto& [setting, levels] : factors) {
    if (!random.chance(boldness)) continue;
    set(*setting, candidate, levels[random.below(static_cast<int>(levels.size()))]);
  }
  // A change without effect would make an identical one of another candidate, and clutter the
  // advice.
  for (const Factor& factor : factors) {
    const Setting& setting = *factor.setting;
    if (!setting.applies(candidate)) setting.field.set(candidate, setting.field.get(current));
  }
  return candidate;
}

}  // namespace

std::vector<Settings> draw_candidates(const Settings& current, int count) {
  std::vector<Factor> factors;
  for (const Setting& setting : setting_table()) {
    if (is_tuned(setting)) factors.push_back(read_factor(setting.key, {}));
  }
  Random random(current.seed);
  std::vector<Settings> candidates;
  // A method with few settings has fewer candidates than are asked for.
  for (int attempt = 0; attempt < 20 * count && std::ssize(candidates) < count; ++attempt) {
    const Settings candidate = draw_candidate(current, factors, random);
    if (candidate != current &&
        std::find(candidates.begin(), candidates.end(), candidate) == candidates.end()) {
      candidates.push_back(candidate);
    }
  }
  return candidates;
}

}  // namespace stowage
