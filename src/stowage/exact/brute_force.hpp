#pragma once

#include <vector>

#include "stowage/exact/rooms.hpp"
#include "stowage/exact/search.hpp"

namespace stowage::exact {

/// Tries every placement that overloads no warehouse, with no use of bounds.
class BruteForce final : public Search {
 public:
  static constexpr Features features = Features::all();

  /// Throws Refusal if there are more than 2^32 combinations.
  explicit BruteForce(const Instance& instance);

  double progress() const override;

 private:
  /// One wheel of an odometer: the pieces of a unit in a warehouse.
  struct Wheel {
    Stored stored;
    int decision = 0;
  };

  Stop advance(Incumbent& incumbent) override;
  bool turn();
  void add(Wheel& wheel, std::int64_t pieces);

  const Instance* instance_;
  std::vector<Wheel> wheels_;
  std::vector<std::int64_t> pieces_left_;  ///< By decision.
  std::vector<bool> optional_;             ///< By decision.
  Rooms rooms_;
  std::int64_t value_;  ///< Before the costs of warehouses.
  std::int64_t pieces_owed_ = 0;
};

}  // namespace stowage::exact
