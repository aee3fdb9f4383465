#pragma once

#include <exception>
#include <new>
#include <optional>
#include <string>

namespace stowage::wasm {

/// Runs `work`, and returns in words for the user what it threw, if anything.
template <typename Work>
std::optional<std::string> failure_of(const Work& work) {
  try {
    work();
    return std::nullopt;
  } catch (const std::bad_alloc&) {
    return "The browser ran out of memory. Try a smaller problem or population.";
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace stowage::wasm
