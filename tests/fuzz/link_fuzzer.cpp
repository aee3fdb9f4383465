// A link's fragment as it is, and as the content of a sound link.

#include "fuzz/promises.hpp"
#include "stowage/io/link/packing.hpp"
#include "stowage/io/link/share_link.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace stowage;
  const std::string_view text = testing::text_of(bytes, size);
  const std::string packed = io::pack(text);
  testing::promise(io::unpack(packed) == text, "packing loses nothing");
  testing::attempt([&] { io::read_share_fragment(text); });
  testing::attempt([&] { testing::check_round_trip(io::read_share_fragment("p1=" + packed)); });
  return 0;
}
