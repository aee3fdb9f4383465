#pragma once

#include <optional>
#include <string_view>

#include "stowage/io/problem/reading.hpp"

/// Files of bare numbers as courses hand them out, in layouts that no public set has.
namespace stowage::io {

/// Whether one of these layouts accounts for every number of `text`.
bool is_course_file(std::string_view text);

/// Nothing if no layout accounts for the file. The summary says which did. Throws InputError for a
/// file that is whole in some layout and then goes on.
std::optional<Reading> read_course_file(std::string_view text);

}  // namespace stowage::io
