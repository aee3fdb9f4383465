#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace stowage::io {

/// What a column of a table means.
enum class Role : std::uint8_t {
  name,
  value,
  weight,
  weight_measure,  ///< "kg" or "t", row by row.
  dimension,       ///< A further size, named by its heading.
  quantity,
  group,
  group_rule,
  conditions,
  rule,
  turnover,
  shelf_life,
  extra,  ///< Kept for export.
  ignore,
  tags,
  pack_size,  ///< The pieces in one carton.
  packs,      ///< The cartons of a line.
  field       ///< Any other field of a unit, such as `stored_in`.
};

/// In the order of `Role`.
inline constexpr auto role_names = std::to_array<std::string_view>(
    {"name", "value", "weight", "weight-measure", "dimension", "quantity", "group", "group-rule",
     "conditions", "rule", "turnover", "shelf-life", "extra", "ignore", "tags", "pack-size",
     "cartons", "field"});

inline std::string_view name_of(Role role) { return role_names.at(static_cast<std::size_t>(role)); }

/// What a size or a value is the size or value of. A quantity counts pieces or packs.
enum class Basis : std::uint8_t {
  unstated,
  piece,
  line,
  pack,  ///< A carton, a case or a pallet.
  rate   ///< A kilogram, a tonne or 100 pieces.
};

}  // namespace stowage::io
