#pragma once

#include <cstdint>
#include <string_view>

#include "stowage/io/problem/reading.hpp"
#include "stowage/io/table/read_options.hpp"

namespace stowage::io {

enum class Format : std::uint8_t { problem_file, benchmark, table };

/// What kind of file `bytes` is, by its content. Throws InputError for one that is empty, too
/// large, or of a kind that is not read.
Format recognise(std::string_view bytes);

/// How many problems the file holds: more than one only in the OR-Library's layout.
int count_instances(std::string_view bytes);

/// Reads a file of any format into a problem without faults. Throws InputError naming the line and
/// the cause, and for a doubt the flag that settles it; the caller adds the file's name.
Reading read(std::string_view bytes, const ReadOptions& options = {});

}  // namespace stowage::io
