#include "stowage/io/link/packing.hpp"

#include <zlib.h>

#include <array>
#include <memory>
#include <new>

#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

constexpr std::string_view alphabet =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

using StreamEnd = std::unique_ptr<z_stream, int (*)(z_stream*)>;

[[noreturn]] void refuse_damage() { throw InputError("it is damaged"); }

std::string to_base64url(std::string_view bytes) {
  std::string text;
  unsigned pending = 0;
  unsigned bits = 0;
  for (const char byte : bytes) {
    pending = pending << 8U | static_cast<unsigned char>(byte);
    for (bits += 8; bits >= 6; bits -= 6) text += alphabet[pending >> (bits - 6) & 63U];
  }
  if (bits > 0) text += alphabet[pending << (6 - bits) & 63U];
  return text;
}

std::string from_base64url(std::string_view text) {
  std::string bytes;
  unsigned pending = 0;
  unsigned bits = 0;
  for (const char letter : text) {
    const std::size_t digit = alphabet.find(letter);
    if (digit == std::string_view::npos) refuse_damage();
    pending = pending << 6U | digit;
    for (bits += 6; bits >= 8; bits -= 8) bytes += static_cast<char>(pending >> (bits - 8));
  }
  return bytes;
}

z_stream stream_over(std::string_view bytes) {
  z_stream stream{};
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = bytes.size();
  return stream;
}

}  // namespace

std::string pack(std::string_view text) {
  z_stream stream = stream_over(text);
  if (deflateInit(&stream, Z_DEFAULT_COMPRESSION) != Z_OK) throw std::bad_alloc();
  const StreamEnd end(&stream, deflateEnd);
  std::string bytes(deflateBound(&stream, text.size()), '\0');
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = bytes.size();
  deflate(&stream, Z_FINISH);
  bytes.resize(stream.total_out);
  return to_base64url(bytes);
}

std::string unpack(std::string_view packed, std::size_t most_bytes) {
  const std::string bytes = from_base64url(packed);
  z_stream stream = stream_over(bytes);
  if (inflateInit(&stream) != Z_OK) throw std::bad_alloc();
  const StreamEnd end(&stream, inflateEnd);
  std::string text;
  std::array<char, 16384> chunk{};
  for (int state = Z_OK; state != Z_STREAM_END;) {
    stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
    stream.avail_out = chunk.size();
    state = inflate(&stream, Z_NO_FLUSH);
    if (state == Z_BUF_ERROR) throw InputError("it is cut short");
    if (state != Z_OK && state != Z_STREAM_END) refuse_damage();
    if (stream.total_out > most_bytes) {
      throw InputError("it unpacks to more than " + megabytes(most_bytes));
    }
    text.append(chunk.data(), chunk.size() - stream.avail_out);
  }
  return text;
}

}  // namespace stowage::io
