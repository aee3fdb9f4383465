#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace stowage::wasm {

/// A Uint8Array that looks into WebAssembly's memory. JavaScript must copy what it keeps.
inline emscripten::val view_of(std::string_view bytes) {
  return emscripten::val{emscripten::typed_memory_view(
      bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()))};
}

/// A copy of a Uint8Array. Unlike Embind's own conversion, it throws when memory runs out.
inline std::string copy_of(const emscripten::val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  view_of(bytes).call<void>("set", array);
  return bytes;
}

}  // namespace stowage::wasm
