#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "stowage/io/json/json.hpp"
#include "stowage/io/problem/reading.hpp"

namespace stowage::io {

/// The newest `"stowage"` version that is read, and the one that is written.
inline constexpr int problem_file_version = 1;

/// Work in progress, such as a list without units yet, is read with its faults kept.
enum class Faults : std::uint8_t { refused, kept };

/// Reads UTF-8 text. Throws InputError naming the line and the cause.
Reading read_problem_file(std::string_view text, Faults faults = Faults::refused);

/// The same for a problem that is part of a larger JSON text.
Reading read_problem_file(Json file, Faults faults = Faults::refused);

/// One unit to a line, leaving out what has its default. Reading it gives the same back.
std::string write_problem_file(const Problem& problem, const Choices& choices = {});

}  // namespace stowage::io
