#include "stowage/io/text/unicode.hpp"

#include <algorithm>
#include <array>

namespace stowage::io {
namespace {

constexpr char32_t replacement = 0xFFFD;

bool continues_a_character(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

char32_t without_accent(char32_t letter) {
  constexpr std::u32string_view from_a_grave = U"aaaaaaæceeeeiiiiðnooooo÷ouuuuyþy";
  if (letter >= U'à' && letter <= U'ÿ') return from_a_grave[letter - U'à'];
  constexpr std::u32string_view from_a_macron =
      U"aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiĳĳjjkkĸllllllŀ"
      U"ŀllnnnnnnŉŋŋooooooœœrrrrrrssssssssttttŧŧuuuuuuuuuuuuwwyyyzzzzzzſ";
  if (letter >= U'Ā' && letter <= U'ſ') return from_a_macron[letter - U'Ā'];
  if (letter == U'²' || letter == U'³') return letter - U'²' + '2';
  return letter == U'ё' ? U'е' : letter;
}

void append_folded(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character >= 'A' && character <= 'Z' ? character + 0x20 : character);
    return;
  }
  const bool combining_accent = character >= 0x300 && character < 0x370;
  if (character == U'ß') {
    text += "ss";
  } else if (!combining_accent) {
    append_character(text, without_accent(lower_case(character)));
  }
}

bool stands_alone(char32_t character) {
  return character == '/' || character == '$' || character == U'£' || character == U'¥' ||
         (character >= U'₠' && character <= U'₿');
}

bool is_in_word(char32_t character) {
  if (character >= U'、' && character <= U'】') return false;
  if (character >= 0x80) return !is_space(character) && (character < U'‐' || character > U'…');
  return is_digit(character) || (lower_case(character) >= 'a' && lower_case(character) <= 'z');
}

}  // namespace

std::optional<char32_t> take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return std::nullopt;
  const std::size_t following = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  if (text.size() < following) return std::nullopt;
  char32_t character = lead & (0x3FU >> following);
  for (const char byte : text.substr(0, following)) {
    if (!continues_a_character(byte)) return std::nullopt;
    character = character << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  constexpr std::array<char32_t, 3> least = {0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character < 0xE000;
  if (character < least[following - 1] || character > 0x10FFFF || surrogate) return std::nullopt;
  text.remove_prefix(following);
  return character;
}

void append_character(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  unsigned following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80U >> following | character >> (6 * following));
  while (following-- > 0) text += static_cast<char>(0x80U | (character >> (6 * following) & 0x3FU));
}

std::string well_formed(std::string_view text) {
  const auto is_ascii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
  if (std::all_of(text.begin(), text.end(), is_ascii)) return std::string(text);
  std::string mended;
  while (!text.empty()) append_character(mended, take_character(text).value_or(replacement));
  return mended;
}

std::string on_one_line(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    const char32_t character = take_character(text).value_or(replacement);
    append_character(line,
                     character < ' ' || (character >= 0x7F && character < 0xA0) ? ' ' : character);
  }
  return line;
}

bool is_space(char32_t character) {
  if (character < 0x80) return character == ' ' || (character >= '\t' && character <= '\r');
  return character == 0x85 || character == 0xA0 || (character >= 0x2000 && character <= 0x200B) ||
         character == 0x200E || character == 0x200F ||
         (character >= 0x2028 && character <= 0x202F) || character == 0x205F ||
         character == 0x2060 || character == 0x3000 || character == 0xFEFF;
}

char32_t lower_case(char32_t letter) {
  if ((letter >= 'A' && letter <= 'Z') || (letter >= U'А' && letter <= U'Я') ||
      (letter >= U'À' && letter <= U'Þ' && letter != U'×')) {
    return letter + 0x20;
  }
  if (letter >= U'Ѐ' && letter <= U'Џ') return letter + 0x50;
  if (letter == U'İ') return 'i';
  // In Latin Extended-A each capital stands before its small letter.
  const bool at_even = (letter >= U'Ā' && letter <= U'Ķ') || (letter >= U'Ŋ' && letter <= U'Ŷ');
  const bool at_odd = (letter >= U'Ĺ' && letter <= U'Ň') || (letter >= U'Ź' && letter <= U'Ž');
  return (letter % 2 == 0 ? at_even : at_odd) ? letter + 1 : letter;
}

std::string narrowed(std::string_view text) {
  std::string narrow;
  while (!text.empty()) {
    const char32_t character = take_character(text).value_or(replacement);
    if (character == U'㎏' || character == U'㎥') {
      narrow += character == U'㎏' ? "kg" : "m3";
    } else {
      const bool is_wide = character >= U'！' && character <= U'～';
      append_character(narrow, is_wide ? character - U'！' + '!' : character);
    }
  }
  return narrow;
}

std::string_view trim(std::string_view text) {
  const auto is_visible = [](char byte) { return byte > ' ' && byte <= '~'; };
  if (text.empty() || (is_visible(text.front()) && is_visible(text.back()))) return text;
  for (auto rest = text; !rest.empty() && is_space(take_character(rest).value_or(replacement));) {
    text = rest;
  }
  while (!text.empty()) {
    std::size_t start = text.size() - 1;
    while (start > 0 && continues_a_character(text[start])) --start;
    std::string_view last = text.substr(start);
    if (!is_space(take_character(last).value_or(replacement)) || !last.empty()) break;
    text = text.substr(0, start);
  }
  return text;
}

std::string fold(std::string_view text) {
  std::string folded;
  while (!text.empty()) append_folded(folded, take_character(text).value_or(replacement));
  return folded;
}

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  for (char32_t previous = ' '; !text.empty();) {
    const char32_t character = take_character(text).value_or(replacement);
    if (is_in_word(character) || stands_alone(character)) {
      const bool hump = previous >= 'a' && previous <= 'z' && character >= 'A' && character <= 'Z';
      if (hump || is_east_asian(previous) != is_east_asian(character) || !is_in_word(previous) ||
          stands_alone(previous) || stands_alone(character)) {
        words.emplace_back();
      }
      append_folded(words.back(), character);
    }
    previous = character;
  }
  return words;
}

std::string phrase_of(std::string_view text) { return join(words_of(text), " "); }

std::vector<std::string_view> entries_of(std::string_view list) {
  std::vector<std::string_view> entries;
  while (!list.empty()) {
    entries.push_back(list.substr(0, list.find('|')));
    list.remove_prefix(std::min(list.size(), entries.back().size() + 1));
  }
  return entries;
}

bool is_listed(std::string_view entry, std::string_view list) {
  if (entry.empty()) return false;
  for (auto at = list.find(entry); at != std::string_view::npos; at = list.find(entry, at + 1)) {
    const std::size_t end = at + entry.size();
    if ((at == 0 || list[at - 1] == '|') && (end == list.size() || list[end] == '|')) {
      return entry.find('|') == std::string_view::npos;
    }
  }
  return false;
}

}  // namespace stowage::io
