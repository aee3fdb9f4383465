#pragma once

#include <cstdint>
#include <vector>

#include "stowage/exact/dp/traceback.hpp"
#include "stowage/exact/relaxation/relaxation.hpp"
#include "stowage/exact/search.hpp"

namespace stowage::exact {

/// Dynamic programming for the general model. A state is the room left in every dimension of every
/// warehouse, and each stage places one lot.
///
/// Only states within some distance of the relaxation's bound are kept. A pass that finds nothing
/// so good lowers the bound, and the next pass looks further.
class LoadDp final : public Search {
 public:
  static constexpr Features features = plain_features;

  /// Throws Refusal, here or in a later step, if the states are too many.
  LoadDp(const Instance& instance, std::int64_t memory_bytes);

  double progress() const override;

 private:
  struct Stage {
    int decision = 0;
    std::int64_t pieces = 0;
  };

  struct State {
    std::int64_t value = 0;
    double loss = 0;
    int step = Traceback::start;
  };

  /// States in lexicographic order of falling room.
  struct Layer {
    std::vector<State> states{};
    std::vector<std::int64_t> rooms{};  ///< By state, then row.
  };

  Stop advance(Incumbent& incumbent) override;
  void plan_stages();
  void begin_pass(const Incumbent& incumbent);
  void end_pass(Incumbent& incumbent);
  Layer successors(int option, std::int64_t pieces);
  Layer merge(const Layer& left, const Layer& right) const;
  bool mirrors_another(const std::int64_t* room, int warehouse) const;
  Stop check_size() const;

  const Instance* instance_;
  std::int64_t memory_bytes_;
  Relaxation relaxation_;
  bool relaxed_ = false;
  int rows_;
  std::vector<int> identical_warehouses_;
  std::vector<Stage> stages_;

  std::int64_t reach_ = 1;  ///< How far below the bound the next pass looks.
  std::int64_t wanted_ = 0;
  int stage_ = 0;
  int options_done_ = 0;
  Layer current_;
  Layer next_;
  Placement moves_;
  Traceback traceback_;
};

}  // namespace stowage::exact
