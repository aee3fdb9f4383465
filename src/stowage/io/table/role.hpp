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
  ignore
};

/// In the order of `Role`.
inline constexpr auto role_names = std::to_array<std::string_view>(
    {"name", "value", "weight", "weight-measure", "dimension", "quantity", "group", "group-rule",
     "conditions", "rule", "turnover", "shelf-life", "extra", "ignore"});

inline std::string_view name_of(Role role) { return role_names.at(static_cast<std::size_t>(role)); }

}  // namespace stowage::io
