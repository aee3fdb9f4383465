// Any bytes as a file, as a result, and as a saved placement.

#include "fuzz/promises.hpp"
#include "stowage/io/problem/result_file.hpp"
#include "stowage/io/saved_placement.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace stowage;
  const std::string_view text = testing::text_of(bytes, size);
  testing::check_reading(text);
  testing::attempt([&] { io::read_result(text); });
  testing::attempt([&] {
    io::read_placement(text, {.warehouses = {{}}, .units = {{"A"}, {"A"}}});
  });
  return 0;
}
