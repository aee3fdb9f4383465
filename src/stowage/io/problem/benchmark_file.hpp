#pragma once

#include <string_view>

#include "stowage/io/problem/reading.hpp"

/// The layouts of the public instance sets: Pisinger's, kplib's, Jooken's and the OR-Library's.
namespace stowage::io {

/// Whether `text` starts as such a file does, with bare numbers. Numbers between tabs are a table
/// unless their count fits a layout.
bool is_benchmark_file(std::string_view text);

int count_benchmark_instances(std::string_view text);

/// Reads the problem numbered `instance`, from 1, in a layout that accounts for the whole file,
/// which may also be a course's. The summary names the layout. Throws InputError naming the line
/// and the cause.
Reading read_benchmark_file(std::string_view text, int instance);

}  // namespace stowage::io
