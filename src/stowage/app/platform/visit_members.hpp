#pragma once

#include <cstddef>
#include <type_traits>

#include "stowage/io/cells/member_count.hpp"

namespace stowage::app {

// C++20 names all members of a struct only in a structured binding, whose length is fixed.
#define STOWAGE_VISIT_IF(length, ...) \
  if constexpr (count == (length)) {  \
    auto& [__VA_ARGS__] = whole;      \
    visit(__VA_ARGS__);               \
  }

/// Calls `visit` once, with all members of a plain struct in their order.
template <typename Struct, typename Visit>
void visit_members(Struct& whole, Visit visit) {
  constexpr std::size_t count = io::member_count<std::remove_const_t<Struct>>();
  static_assert(count >= 1 && count <= 24, "Add a line below for a struct of this length.");
  STOWAGE_VISIT_IF(1, a)
  STOWAGE_VISIT_IF(2, a, b)
  STOWAGE_VISIT_IF(3, a, b, c)
  STOWAGE_VISIT_IF(4, a, b, c, d)
  STOWAGE_VISIT_IF(5, a, b, c, d, e)
  STOWAGE_VISIT_IF(6, a, b, c, d, e, f)
  STOWAGE_VISIT_IF(7, a, b, c, d, e, f, g)
  STOWAGE_VISIT_IF(8, a, b, c, d, e, f, g, h)
  STOWAGE_VISIT_IF(9, a, b, c, d, e, f, g, h, i)
  STOWAGE_VISIT_IF(10, a, b, c, d, e, f, g, h, i, j)
  STOWAGE_VISIT_IF(11, a, b, c, d, e, f, g, h, i, j, k)
  STOWAGE_VISIT_IF(12, a, b, c, d, e, f, g, h, i, j, k, l)
  STOWAGE_VISIT_IF(13, a, b, c, d, e, f, g, h, i, j, k, l, m)
  STOWAGE_VISIT_IF(14, a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  STOWAGE_VISIT_IF(15, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  STOWAGE_VISIT_IF(16, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
  STOWAGE_VISIT_IF(17, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q)
  STOWAGE_VISIT_IF(18, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r)
  STOWAGE_VISIT_IF(19, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s)
  STOWAGE_VISIT_IF(20, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t)
  STOWAGE_VISIT_IF(21, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u)
  STOWAGE_VISIT_IF(22, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v)
  STOWAGE_VISIT_IF(23, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w)
  STOWAGE_VISIT_IF(24, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x)
}

#undef STOWAGE_VISIT_IF

}  // namespace stowage::app
