#include "stowage/model/input_error.hpp"

namespace stowage {

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::string shown = "\"";
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool continues_a_character = (byte & 0xC0U) == 0x80U;
    if (shown.size() > longest + (continues_a_character ? 3 : 0)) return shown + "…\"";
    shown += byte < ' ' ? ' ' : letter;
  }
  return shown + '"';
}

}  // namespace stowage
