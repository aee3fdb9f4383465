#include "stowage/io/text/encoding.hpp"

#include <algorithm>

#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"

namespace stowage::io {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// Windows-1252 from byte 0x80 to 0x9F; it is Latin-1 above. Windows-1251 from 0x80 to 0xBF; it is
/// the Russian alphabet above.
constexpr std::u16string_view western =
    u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
constexpr std::u16string_view cyrillic =
    u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\uFFFD™љ›њќћџ\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї";

char32_t character_of(unsigned char byte, Encoding code_page) {
  if (byte < 0x80) return byte;
  if (code_page == Encoding::windows1252) return byte < 0xA0 ? western[byte - 0x80] : byte;
  return byte < 0xC0 ? cyrillic[byte - 0x80] : U'А' + (byte - 0xC0);
}

/// Digits and separators have a zero byte in UTF-16, which no other text has.
std::optional<Encoding> detect_utf16(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return Encoding::utf16le;
  if (bytes.starts_with("\xFE\xFF")) return Encoding::utf16be;
  const std::string_view start = bytes.substr(0, 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < start.size(); ++at) zeros[at % 2] += start[at] == '\0' ? 1 : 0;
  if (zeros[1] > start.size() / 32 + 4 * zeros[0]) return Encoding::utf16le;
  if (zeros[0] > start.size() / 32 + 4 * zeros[1]) return Encoding::utf16be;
  return std::nullopt;
}

/// Removes the ASCII at the front of `bytes`, which is most of any table. False if nothing is left.
bool skip_ascii(std::string_view& bytes) {
  const auto is_ascii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
  bytes.remove_prefix(std::find_if_not(bytes.begin(), bytes.end(), is_ascii) - bytes.begin());
  return !bytes.empty();
}

/// A few stray bytes in UTF-8 are damage to report, not a sign of a code page.
bool is_mostly_utf8(std::string_view bytes) {
  std::int64_t balance = 0;
  while (skip_ascii(bytes)) balance += take_character(bytes) ? 1 : -1;
  return balance >= 0;
}

/// An accented letter stands inside a Latin word, and Cyrillic letters make whole words.
std::optional<Encoding> detect_code_page(std::string_view bytes) {
  const auto is_high = [](char byte) { return static_cast<unsigned char>(byte) >= 0xC0; };
  const auto is_latin = [&](std::size_t at) {
    return at < bytes.size() && (bytes[at] | 0x20) >= 'a' && (bytes[at] | 0x20) <= 'z';
  };
  std::int64_t latin_words = 0;
  std::int64_t cyrillic_words = 0;
  bool lone_letters = false;
  for (std::size_t start = 0, end = 0; start < bytes.size(); start = ++end) {
    while (end < bytes.size() && is_high(bytes[end])) ++end;
    const std::size_t length = end - start;
    if (length == 0) continue;
    if (length < 4 && (is_latin(start - 1) || is_latin(end))) {
      ++latin_words;
    } else if (length > 1) {
      ++cyrillic_words;
    } else {
      lone_letters = true;
    }
  }
  if (latin_words > 2 * cyrillic_words) return Encoding::windows1252;
  if (cyrillic_words > 2 * latin_words) return Encoding::windows1251;
  if (latin_words > 0 || lone_letters) return std::nullopt;
  const bool cyrillic_signs = bytes.find_first_of("\x88\xB9") != std::string_view::npos;  // € №
  return cyrillic_signs ? Encoding::windows1251 : Encoding::windows1252;
}

[[noreturn]] void refuse_after(std::string_view text, Encoding encoding) {
  refuse_line(line_at(text, text.size()),
              "the text is not valid " + std::string(name_of(encoding)) +
                  "; save it as UTF-8, or name its encoding with --encoding");
}

std::string decode_utf16(std::string_view bytes, Encoding encoding) {
  const std::size_t high = encoding == Encoding::utf16le ? 1 : 0;
  std::string text;
  const auto take_half = [&]() -> char32_t {
    if (bytes.size() < 2) refuse_after(text, encoding);
    const char32_t half = static_cast<unsigned char>(bytes[high]) * 256U +
                          static_cast<unsigned char>(bytes[1 - high]);
    bytes.remove_prefix(2);
    return half;
  };
  while (!bytes.empty()) {
    char32_t character = take_half();
    if (character >= 0xD800 && character < 0xE000) {
      const char32_t second = take_half();
      if (character >= 0xDC00 || second < 0xDC00 || second >= 0xE000) refuse_after(text, encoding);
      character = 0x10000 + ((character - 0xD800) << 10U) + (second - 0xDC00);
    }
    append_character(text, character);
  }
  return text;
}

std::string decode_marked(std::string_view bytes, Encoding encoding) {
  if (encoding == Encoding::utf16le || encoding == Encoding::utf16be) {
    return decode_utf16(bytes, encoding);
  }
  if (encoding == Encoding::utf8) {
    for (std::string_view rest = bytes; skip_ascii(rest);) {
      if (!take_character(rest))
        refuse_after(bytes.substr(0, bytes.size() - rest.size()), encoding);
    }
    return std::string(bytes);
  }
  std::string text;
  for (const char byte : bytes) append_character(text, character_of(byte, encoding));
  return text;
}

}  // namespace

std::optional<Encoding> detect_encoding(std::string_view bytes) {
  if (const auto utf16 = detect_utf16(bytes)) return utf16;
  if (bytes.starts_with(utf8_mark) || is_mostly_utf8(bytes)) return Encoding::utf8;
  return detect_code_page(bytes);
}

std::string decode(std::string_view bytes, Encoding encoding) {
  std::string text = decode_marked(bytes, encoding);
  if (text.starts_with(utf8_mark)) text.erase(0, utf8_mark.size());
  // Old DOS programs end a file with Ctrl+Z.
  if (text.ends_with('\x1A')) text.pop_back();
  return text;
}

}  // namespace stowage::io
