#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "stowage/app/playback/playback.hpp"

namespace stowage::app {

/// A run's curves, kept to lay over others.
struct KeptRun {
  int number = 0;       ///< Counted from 1, and never used again.
  std::string label{};  ///< "Paper, Population 50, Seed 2"
  Curve curve{};
  std::size_t color = 0;  ///< Below `KeptRuns::most`, and that of no other kept run.
};

class KeptRuns {
 public:
  /// As many as there are colours to tell apart.
  static constexpr std::size_t most = 8;

  /// Whether this run has gone anywhere, is not kept yet, and finds room.
  bool can_keep(const Playback& playback) const;
  /// Whether this run is kept as it stands.
  bool holds(const Playback& playback) const;

  void keep(const Playback& playback);
  /// Keeps a curve under a number that is higher than all so far.
  void add(Curve curve, int number);
  void drop(std::size_t index);

  const std::vector<KeptRun>& all() const { return runs_; }
  /// Rises with each change.
  std::uint64_t revision() const { return revision_; }

 private:
  std::vector<KeptRun> runs_;
  int last_number_ = 0;
  std::uint64_t revision_ = 0;
};

}  // namespace stowage::app
