#include "stowage/io/table/column.hpp"

#include <algorithm>

namespace stowage::io {

std::string reference_to(const Column& column, const std::vector<Column>& columns) {
  const std::string& heading = column.heading;
  const auto namesakes = std::count_if(columns.begin(), columns.end(),
                                       [&](const Column& one) { return one.heading == heading; });
  const bool plain = !heading.empty() && heading.size() < 40 && !heading.starts_with('#') &&
                     heading.find_first_of("\n\"") == std::string::npos && namesakes == 1;
  return plain ? heading : "#" + std::to_string(column.index + 1);
}

std::string choice_text(Role role, std::string_view per, const Column& column,
                        const std::vector<Column>& columns) {
  return std::string(name_of(role)) + (per.empty() ? "" : "/" + std::string(per)) + "=" +
         reference_to(column, columns);
}

}  // namespace stowage::io
