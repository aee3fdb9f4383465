#pragma once

#include <memory>
#include <vector>

#include "stowage/app/playback/ancestry.hpp"
#include "stowage/app/playback/generation_record.hpp"

namespace stowage::app {

/// A population to be looked at, island by island and fittest first. Of a large one it holds evenly
/// spaced ranks, as many as a screen can show.
struct Snapshot {
  struct Member {
    int island = 0;
    int rank = 0;
    genetic::Serial serial = 0;
    Genes genes{};
    genetic::Score score{};
    std::shared_ptr<const Ancestor> line{};
  };

  std::shared_ptr<const genetic::Plan> plan{};
  std::vector<Member> members{};
};

/// `run` must be founded.
Snapshot take_snapshot(const genetic::Run& run, const Ancestry& ancestry);

}  // namespace stowage::app
