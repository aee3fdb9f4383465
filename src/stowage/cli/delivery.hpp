#pragma once

#include <functional>

namespace stowage::cli {

/// Keeps the program alive if the reader of its output goes away, as `head` does, until
/// `deliver` has written the files.
void outlive_readers();

/// Writes the files before anything is printed, since printing can end the program. If a file
/// cannot be written the answer is still printed, and then the error is thrown.
void deliver(const std::function<void()>& write_files, const std::function<void()>& print_answer);

}  // namespace stowage::cli
