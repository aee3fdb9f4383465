#include "stowage/io/table/markdown.hpp"

#include <algorithm>

#include "stowage/io/text/quoting.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

bool is_drawn_bar(char32_t character) {
  return character == U'│' || character == U'┃' || character == U'║';
}

/// Whether `line` is all dashes and corners, with a joint between two columns.
bool is_drawn_line(std::string_view line) {
  int dashes = 0;
  int joints = 0;
  while (!line.empty()) {
    const char32_t character = take_character(line).value_or(0);
    if (std::u32string_view(U"-=─━═").find(character) != std::u32string_view::npos) {
      ++dashes;
    } else if (character == '|' || character == '+' ||
               (character >= 0x2500 && character < 0x2580)) {
      ++joints;
    } else if (character != ':' && !is_space(character)) {
      return false;
    }
  }
  return dashes > 1 && joints > 0;
}

void add_plain_cell(std::string& plain, std::string_view cell) {
  cell = trim(cell);
  for (const std::string_view mark : {"**", "__", "*", "`"}) {
    if (cell.size() > 2 * mark.size() && cell.starts_with(mark) && cell.ends_with(mark))
      cell = cell.substr(mark.size(), cell.size() - 2 * mark.size());
  }
  plain += cell.find_first_of("|\"") == std::string_view::npos ? std::string(cell) : enquote(cell);
}

void add_plain_line(std::string& plain, std::string_view line) {
  std::string cell;
  while (!line.empty()) {
    const bool is_escaped = line.starts_with("\\|");
    if (is_escaped) line.remove_prefix(1);
    const char32_t character = take_character(line).value_or(' ');
    if (is_escaped || (character != '|' && !is_drawn_bar(character))) {
      append_character(cell, character);
      continue;
    }
    add_plain_cell(plain, cell);
    plain += '|';
    cell.clear();
  }
  add_plain_cell(plain, cell);
}

}  // namespace

std::optional<std::string> from_drawn_table(std::string_view text) {
  const auto next_line = [](std::string_view& rest) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    return line;
  };
  bool is_drawn = false;
  bool has_bars = false;
  for (std::string_view start = text.substr(0, 8192); !start.empty();) {
    const std::string_view line = next_line(start);
    const bool is_line = is_drawn_line(line);
    is_drawn = is_drawn || is_line;
    has_bars = has_bars || (!is_line && (line.find('|') != std::string_view::npos ||
                                         line.find("│") != std::string_view::npos));
  }
  if (!is_drawn || !has_bars) return std::nullopt;
  std::string plain;
  while (!text.empty()) {
    const std::string_view line = next_line(text);
    const bool is_outside = line.find('|') == std::string_view::npos &&
                            line.find("│") == std::string_view::npos &&
                            line.find("┃") == std::string_view::npos;
    if (!is_drawn_line(line) && !is_outside) add_plain_line(plain, line);
    plain += '\n';
  }
  return plain;
}

}  // namespace stowage::io
