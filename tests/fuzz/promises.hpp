#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "stowage/io/problem/problem_file.hpp"
#include "stowage/io/read.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/write.hpp"
#include "stowage/model/input_error.hpp"

/// What must hold for any input, beyond the sanitizers' checks. A broken promise aborts.
namespace stowage::testing {

inline std::string_view text_of(const std::uint8_t* bytes, std::size_t size) {
  return {reinterpret_cast<const char*>(bytes), size};
}

inline void promise(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "Broken promise: %s\n", what);
  std::abort();
}

/// Runs `action`, whose only way to fail is an InputError with a message in valid UTF-8.
template <typename Action>
void attempt(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    promise(io::well_formed(error.what()) == error.what(), "a message is valid UTF-8");
  }
}

inline void check_round_trip(const io::Reading& reading) {
  const io::Reading again =
      io::read_problem_file(io::write_problem_file(reading.problem), io::Faults::kept);
  promise(again.problem == reading.problem, "a problem survives its file");
  for (const std::string& notice : reading.notices)
    promise(io::well_formed(notice) == notice, "a notice is valid UTF-8");
}

/// Reads `bytes` as the command would, and writes what they hold as a table and a program.
inline void check_reading(std::string_view bytes) {
  attempt([&] {
    const io::Reading reading =
        io::read(bytes, {.capacities = {{.amount = Decimal(100)}}, .skip_bad_rows = true});
    check_round_trip(reading);
    for (const auto type : {io::FileType::csv, io::FileType::lp})
      io::write_problem(type, reading.problem);
  });
}

}  // namespace stowage::testing
