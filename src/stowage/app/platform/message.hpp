#pragma once

#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "stowage/app/platform/visit_members.hpp"
#include "stowage/model/problem.hpp"
#include "stowage/model/result.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::app {

/// Writes a request or a reply of a Job. Both ends are the same program, so plain data travels as
/// its bytes; nothing that is stored may use this. A struct travels with all its members, which are
/// not listed anywhere, so a new one cannot be forgotten.
class MessageWriter {
 public:
  template <typename Value>
  MessageWriter& put(const Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else {
      put_parts(value);
    }
    return *this;
  }

  const std::string& bytes() const { return bytes_; }

 private:
  template <typename Struct>
  void put_parts(const Struct& whole) {
    visit_members(whole, [this](const auto&... members) { (this->put(members), ...); });
  }

  template <typename Item>
  void put_parts(const std::vector<Item>& items) {
    put(items.size());
    for (const Item& item : items) put(item);
  }

  template <typename Key, typename Value, typename Less>
  void put_parts(const std::map<Key, Value, Less>& entries) {
    put(entries.size());
    for (const auto& [key, value] : entries) put(key).put(value);
  }

  template <typename Value>
  void put_parts(const std::optional<Value>& value) {
    put(value.has_value());
    if (value) put(*value);
  }

  void put_parts(const std::string& text);
  void put_parts(const Problem& problem);
  void put_parts(const Result& result);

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

  template <typename Value>
  MessageReader& get(Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      std::memcpy(static_cast<void*>(&value), next(sizeof value).data(), sizeof value);
    } else {
      get_parts(value);
    }
    return *this;
  }

 private:
  template <typename Struct>
  void get_parts(Struct& whole) {
    visit_members(whole, [this](auto&... members) { (this->get(members), ...); });
  }

  template <typename Item>
  void get_parts(std::vector<Item>& items) {
    items.resize(take<std::size_t>());
    for (Item& item : items) get(item);
  }

  template <typename Key, typename Value, typename Less>
  void get_parts(std::map<Key, Value, Less>& entries) {
    entries.clear();
    for (auto left = take<std::size_t>(); left > 0; --left) get(entries[take<Key>()]);
  }

  template <typename Value>
  void get_parts(std::optional<Value>& value) {
    value.reset();
    if (take<bool>()) value = take<Value>();
  }

  void get_parts(std::string& text);
  void get_parts(Problem& problem);
  void get_parts(Result& result);

  std::string_view next(std::size_t length);

  std::string_view rest_;
};

}  // namespace stowage::app
