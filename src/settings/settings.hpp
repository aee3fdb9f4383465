#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace stowage {

/// The settings that the user gave, as text by key: {"method": "paper", "seed": "7"}. Flags, files,
/// links and widgets all speak this; whatever is missing takes the method's default.
using Choices = std::map<std::string, std::string>;

enum class Method : std::uint8_t {
  automatic,
  paper,
  classic,
  hybrid,
  greedy,
  dp,
  branch_and_bound,
  brute_force
};

/// Every setting with a value in range. Made by `resolve`.
struct Settings {
  Method method = Method::automatic;
  std::int64_t seed = 1;
  double time_limit = 0;      ///< In seconds; 0 for none.
  std::int64_t memory = 512;  ///< In megabytes.

  bool operator==(const Settings&) const = default;
};

/// The defaults of the chosen method with `choices` laid over them. Throws InputError naming the
/// key of an unknown setting or a bad value.
Settings resolve(const Choices& choices);

}  // namespace stowage
