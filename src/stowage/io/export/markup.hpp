#pragma once

#include <string>
#include <string_view>

namespace stowage::io {

/// `text` as it may stand in an element or a quoted attribute of XML or HTML.
inline std::string escape_markup(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    switch (letter) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default: escaped += letter;
    }
  }
  return escaped;
}

}  // namespace stowage::io
