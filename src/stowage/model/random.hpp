#pragma once

#include <bit>
#include <cstdint>
#include <iterator>
#include <utility>

#include "stowage/model/decimal.hpp"

namespace stowage {

/// A seeded generator whose every draw is the same on every platform, which the standard
/// distributions do not promise. It is Blackman and Vigna's xoshiro256++, seeded by SplitMix64.
class Random {
 public:
  explicit Random(std::uint64_t seed)
      : first_(mix(seed, 1)), second_(mix(seed, 2)), third_(mix(seed, 3)), fourth_(mix(seed, 4)) {}

  /// An independent seed for each `stream` of one `seed`.
  static std::uint64_t mix(std::uint64_t seed, std::uint64_t stream) {
    std::uint64_t word = seed + stream * 0x9E3779B97F4A7C15U;
    word = (word ^ (word >> 30U)) * 0xBF58476D1CE4E5B9U;
    word = (word ^ (word >> 27U)) * 0x94D049BB133111EBU;
    return word ^ (word >> 31U);
  }

  /// 64 random bits.
  std::uint64_t bits() {
    const std::uint64_t word = std::rotl(first_ + fourth_, 23) + first_;
    const std::uint64_t shifted = second_ << 17U;
    third_ ^= first_;
    fourth_ ^= second_;
    second_ ^= third_;
    first_ ^= fourth_;
    third_ ^= shifted;
    fourth_ = std::rotl(fourth_, 45);
    return word;
  }

  /// Uniform in [0, count), to within count / 2^32. It needs no 128-bit product, which is slow in
  /// WebAssembly.
  int below(int count) {
    return static_cast<int>(((bits() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U);
  }

  /// Uniform in [low, high].
  std::int64_t between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>((Wide{bits() >> 1U} * (Wide{high} - low + 1)) >> 63U);
  }

  /// Uniform in [0, 1).
  double fraction() { return static_cast<double>(bits() >> 11U) * 0x1p-53; }

  bool chance(double probability) { return fraction() < probability; }

  template <typename Items>
  void shuffle(Items&& items) {
    for (auto left = static_cast<int>(std::size(items)); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  std::uint64_t first_;
  std::uint64_t second_;
  std::uint64_t third_;
  std::uint64_t fourth_;
};

}  // namespace stowage
