#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "stowage/io/table/role.hpp"

namespace stowage::io {

/// What a column's heading says, in English, Russian, German, French or Spanish.
struct Heading {
  /// How well it fits its role. Of several columns, the best one takes the role.
  enum class Fit : std::uint8_t {
    none,
    total,   ///< "Total weight": of a whole line, so not of a piece where there are quantities.
    hinted,  ///< "Load (kg)" or "SKU".
    second,  ///< "Description" beside "Name".
    named    ///< "Weight" or "Net weight".
  };

  std::string name{};       ///< Without its measure.
  std::string measure{};    ///< "kg" of "Weight (kg)".
  Role role = Role::extra;  ///< `dimension` stands for the volume.
  Fit fit = Fit::none;
};

Heading read_heading(std::string_view text);

/// The role that a measure points to: weight for "kg", value for "€", `dimension` for "m³".
Role role_of_measure(std::string_view measure);

/// "weight" or "volume" for their usual headings; any other name as it would stand in a sentence.
std::string dimension_name(std::string_view name);

/// Whether two names, such as "Mass" and "weight", mean one dimension.
bool same_dimension(std::string_view left, std::string_view right);

}  // namespace stowage::io
