#pragma once

#include <cstddef>

namespace stowage::io {

/// Stands for the value of any member. It is never evaluated.
struct AnyMember {
  template <typename Type>
  operator Type() const;
};

/// How many members a plain struct has: the most values that it can be made from.
template <typename Struct, typename... Members>
constexpr std::size_t member_count() {
  if constexpr (requires { Struct{Members{}..., AnyMember{}}; }) {
    return member_count<Struct, Members..., AnyMember>();
  } else {
    return sizeof...(Members);
  }
}

}  // namespace stowage::io
