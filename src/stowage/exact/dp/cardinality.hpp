#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "stowage/exact/dp/knapsack.hpp"
#include "stowage/exact/relaxation/relaxation.hpp"

namespace stowage::exact {

/// Bounds a knapsack with the help of the most pieces that fit and the fewest that beat the best
/// placement (Martello, Pisinger and Toth, 1999). Where value follows weight closely, this bound is
/// usually the optimum.
class CardinalityBound final : public Search {
 public:
  explicit CardinalityBound(const Knapsack& knapsack);

  double progress() const override { return relaxation_ ? relaxation_->progress() : 0; }

 private:
  /// The weight, the pieces taken and the pieces left out.
  using Rows = std::array<std::int64_t, 3>;

  Stop advance(Incumbent& incumbent) override;
  Program program_within(std::int64_t fewest, std::int64_t most);

  std::vector<Knapsack::Item> items_;
  std::int64_t capacity_;
  std::int64_t certain_value_;
  std::int64_t pieces_inside_ = 0;
  /// The program points into this list, so copies share it.
  std::shared_ptr<std::vector<Rows>> sizes_;
  std::optional<Relaxation> relaxation_;
};

}  // namespace stowage::exact
