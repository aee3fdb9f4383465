#include "stowage/io/workbook/xml_part.hpp"

#include <algorithm>
#include <charconv>

#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

std::string unescaped(std::string_view text) {
  constexpr std::size_t escape_length = 7;
  std::string plain;
  for (std::size_t at = 0;
       (at = text.find("_x")) != std::string_view::npos && at + escape_length <= text.size();) {
    const char* last = text.data() + at + escape_length - 1;
    unsigned character = 0;
    const bool is_escape =
        std::from_chars(last - 4, last, character, 16).ptr == last && *last == '_';
    plain += text.substr(0, at);
    append_character(plain, is_escape ? character : '_');
    text.remove_prefix(at + (is_escape ? escape_length : 1));
  }
  return plain.append(text);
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
  return name.substr(name.find(':') + 1) == wanted;
}

pugi::xml_node child_of(pugi::xml_node parent, std::string_view name) {
  for (const pugi::xml_node child : parent) {
    if (is_called(child.name(), name)) return child;
  }
  return {};
}

std::string string_in(pugi::xml_node item) {
  std::string text = child_of(item, "t").text().get();
  for (const pugi::xml_node run : item) {
    if (is_called(run.name(), "r")) text += child_of(run, "t").text().get();
  }
  return well_formed(unescaped(text));
}

}  // namespace stowage::io
