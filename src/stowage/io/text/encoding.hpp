#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace stowage::io {

enum class Encoding : std::uint8_t {
  utf8,
  utf16le,
  utf16be,
  windows1252,
  windows1251,
  windows1250,
  windows1254,
  iso8859_2,
  macintosh,
  koi8r,
  ibm866,
  gbk,
  big5,
  shift_jis,
  euc_kr
};

/// In the order of `Encoding`.
inline constexpr auto encoding_names = std::to_array<std::string_view>(
    {"utf-8", "utf-16le", "utf-16be", "windows-1252", "windows-1251", "windows-1250",
     "windows-1254", "iso-8859-2", "macintosh", "koi8-r", "ibm866", "gbk", "big5", "shift_jis",
     "euc-kr"});

inline std::string_view name_of(Encoding encoding) {
  return encoding_names.at(static_cast<std::size_t>(encoding));
}

/// The encoding that the bytes mark or show. Nothing if several code pages could be meant.
std::optional<Encoding> detect_encoding(std::string_view bytes);

/// The text in UTF-8, without a byte-order mark. Throws InputError with the line of bytes that
/// mean nothing in `encoding`.
std::string decode(std::string_view bytes, Encoding encoding);

}  // namespace stowage::io
