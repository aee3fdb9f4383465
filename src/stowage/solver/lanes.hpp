#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "stowage/exact/search.hpp"
#include "stowage/solver/maker.hpp"

namespace stowage {

/// How far a search has come.
struct Effort {
  std::int64_t work = 0;
  double progress = 0;
};

/// One search of the method `auto`.
struct Lane {
  Stage make{};
  /// Its weight in the next round, given its effort and all work so far.
  std::function<double(const Effort&, std::int64_t work)> share{};
  /// Whether the stops of the hybrid that it runs end the whole method.
  bool decides_stop = false;
};

/// The searches that suit the job. The first has the field to itself for the `head_start`.
struct Lanes {
  std::vector<Lane> lanes{};
  std::int64_t head_start = 0;
};

Lanes lanes_for(const Job& job);

}  // namespace stowage
