#pragma once

#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "stowage/model/problem.hpp"
#include "stowage/model/result.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::app {

/// Writes a request or a reply of a Job. Both ends are the same program, so plain data travels as
/// its bytes; nothing that is stored may use this.
class MessageWriter {
 public:
  template <typename Plain, typename = std::enable_if_t<std::is_trivially_copyable_v<Plain>>>
  MessageWriter& put(const Plain& plain) {
    bytes_.append(reinterpret_cast<const char*>(&plain), sizeof plain);
    return *this;
  }

  template <typename Item>
  MessageWriter& put(const std::vector<Item>& items) {
    put(items.size());
    for (const Item& item : items) put(item);
    return *this;
  }

  template <typename Value>
  MessageWriter& put(const std::map<std::string, Value>& entries) {
    put(entries.size());
    for (const auto& [key, value] : entries) put(key).put(value);
    return *this;
  }

  MessageWriter& put(const std::string& text);
  MessageWriter& put(const Result& result);
  /// Only what a solver needs: not the extra columns or the measures.
  MessageWriter& put(const Problem& problem);

  const std::string& bytes() const { return bytes_; }

 private:
  std::string bytes_;
};

/// Reads what a MessageWriter wrote, in the same order. Throws if the message ends too soon.
class MessageReader {
 public:
  explicit MessageReader(std::string_view bytes) : rest_(bytes) {}

  template <typename Value>
  Value take() {
    Value value{};
    get(value);
    return value;
  }

  template <typename Plain, typename = std::enable_if_t<std::is_trivially_copyable_v<Plain>>>
  MessageReader& get(Plain& plain) {
    std::memcpy(static_cast<void*>(&plain), next(sizeof plain).data(), sizeof plain);
    return *this;
  }

  template <typename Item>
  MessageReader& get(std::vector<Item>& items) {
    items.resize(take<std::size_t>());
    for (Item& item : items) get(item);
    return *this;
  }

  template <typename Value>
  MessageReader& get(std::map<std::string, Value>& entries) {
    entries.clear();
    for (auto left = take<std::size_t>(); left > 0; --left) get(entries[take<std::string>()]);
    return *this;
  }

  MessageReader& get(std::string& text);
  MessageReader& get(Result& result);
  MessageReader& get(Problem& problem);

 private:
  std::string_view next(std::size_t length);

  std::string_view rest_;
};

}  // namespace stowage::app
