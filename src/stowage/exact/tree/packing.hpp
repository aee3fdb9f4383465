#pragma once

#include <cstdint>
#include <vector>

#include "stowage/exact/rooms.hpp"
#include "stowage/model/placement.hpp"

namespace stowage::exact {

/// Searches for a way to share given pieces out among the warehouses, largest first. Of
/// arrangements that differ only by exchanging identical warehouses, it tries one.
class Packing {
 public:
  enum class Outcome : std::uint8_t { unknown, packed, impossible };

  /// `instance` must outlive it.
  explicit Packing(const Instance& instance);

  /// Begins a search for these `pieces`, by unit.
  void begin(const std::vector<std::int64_t>& pieces);
  /// Searches for about `work`, and says how much it did.
  std::int64_t search(std::int64_t work);

  Outcome outcome() const { return outcome_; }
  /// Once packed.
  Placement placement() const;

 private:
  struct Cargo {
    int unit = 0;
    std::int64_t left = 0;
  };

  struct Move {
    int cargo = 0;
    int warehouse = 0;
    std::int64_t pieces = 0;
  };

  bool go_on(int cargo, int first_warehouse);
  void go_back();
  bool mirrors_another(int cargo, int warehouse) const;
  bool has_room_for_the_rest() const;
  void apply(const Move& move, int sign);

  const Instance* instance_;
  std::vector<int> largest_first_;
  std::vector<int> identical_warehouses_;

  Outcome outcome_ = Outcome::unknown;
  std::vector<Cargo> cargo_;
  std::vector<std::int64_t> smallest_;  ///< By dimension: the smallest size in the cargo.
  std::vector<std::int64_t> unpacked_;  ///< By dimension.
  std::vector<Move> moves_;
  Rooms rooms_;
  /// Where the search goes on.
  int next_cargo_ = 0;
  int next_warehouse_ = 0;
};

}  // namespace stowage::exact
