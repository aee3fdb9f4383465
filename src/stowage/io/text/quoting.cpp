#include "stowage/io/text/quoting.hpp"

namespace stowage::io {

std::optional<std::string> take_quoted(std::string_view& text) {
  if (!text.starts_with('"')) return std::nullopt;
  std::string content;
  for (std::size_t start = 1, quote = 0;
       (quote = text.find('"', start)) != std::string_view::npos;) {
    content += text.substr(start, quote - start);
    if (text.substr(quote, 2) != "\"\"") {
      text.remove_prefix(quote + 1);
      return content;
    }
    content += '"';
    start = quote + 2;
  }
  return std::nullopt;
}

std::string enquote(std::string_view text) {
  std::string field = "\"";
  for (const char letter : text) field.append(letter == '"' ? 2 : 1, letter);
  return field + '"';
}

}  // namespace stowage::io
