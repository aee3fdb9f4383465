#pragma once

#include <cstddef>
#include <cstdint>

/// The largest input that is taken.
namespace stowage::limits {

inline constexpr int units = 100'000;
inline constexpr int dimensions = 64;
inline constexpr int warehouses = 2000;  ///< With counts written out.
inline constexpr int rules = 200'000;
inline constexpr std::size_t file_bytes = std::size_t{64} << 20U;
inline constexpr int json_depth = 32;
inline constexpr int population = 10'000;

/// The most that all scaled values, or all scaled sizes in one dimension, may add up to. It leaves
/// solvers room to add or subtract three such totals in 64 bits.
inline constexpr std::int64_t total = std::int64_t{1} << 61U;

}  // namespace stowage::limits
