#include "stowage/io/workbook/xml_part.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

/// Removes `_xHHHH_` from the front of `text`, and gives its UTF-16 code unit.
std::optional<char32_t> take_escape(std::string_view& text) {
  constexpr std::size_t length = 7;
  if (text.size() < length || !text.starts_with("_x") || text[length - 1] != '_')
    return std::nullopt;
  const char* last = text.data() + length - 1;
  unsigned unit = 0;
  if (std::from_chars(last - 4, last, unit, 16).ptr != last) return std::nullopt;
  text.remove_prefix(length);
  return unit;
}

/// The character that starts with `unit`. A surrogate takes its other half from `text`.
char32_t completed(char32_t unit, std::string_view& text) {
  if (unit < 0xD800 || unit >= 0xE000) return unit;
  std::string_view rest = text;
  const char32_t low = take_escape(rest).value_or(0);
  if (unit >= 0xDC00 || low < 0xDC00 || low >= 0xE000) return U'\uFFFD';
  text = rest;
  return 0x10000 + ((unit - 0xD800) << 10U) + (low - 0xDC00);
}

}  // namespace

XmlPart::XmlPart(ZipReader& zip, const std::string& path) : text_(zip.read(path).value_or("")) {
  if (text_.empty()) return;
  // A real sheet spends ten bytes or more on a tag. Smaller ones would only fill the memory.
  constexpr std::ptrdiff_t most_tags = limits::file_bytes / 8;
  if (std::count(text_.begin(), text_.end(), '<') > most_tags) {
    throw InputError("the workbook has more cells than the limit allows");
  }
  constexpr unsigned options =
      pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_embed_pcdata;
  if (const auto outcome = document_.load_buffer_inplace(text_.data(), text_.size(), options);
      !outcome) {
    throw InputError("the workbook is damaged: " + in_quotes(well_formed(path)) +
                     " is not valid XML (" + outcome.description() + ")");
  }
}

bool is_called(std::string_view name, std::string_view wanted) {
  return name.ends_with(wanted) &&
         (name.size() == wanted.size() || name[name.size() - wanted.size() - 1] == ':');
}

pugi::xml_node child_of(pugi::xml_node parent, std::string_view name) {
  for (const pugi::xml_node child : parent) {
    if (is_called(child.name(), name)) return child;
  }
  return {};
}

std::string unescaped(std::string_view text) {
  if (text.find("_x") == std::string_view::npos) return well_formed(text);
  std::string plain;
  while (!text.empty()) {
    if (const auto unit = take_escape(text)) {
      append_character(plain, completed(*unit, text));
    } else {
      plain += text.front();
      text.remove_prefix(1);
    }
  }
  return well_formed(plain);
}

std::string string_in(pugi::xml_node item) {
  std::string text = child_of(item, "t").text().get();
  for (const pugi::xml_node run : item) {
    if (is_called(run.name(), "r")) text += child_of(run, "t").text().get();
  }
  return unescaped(text);
}

}  // namespace stowage::io
