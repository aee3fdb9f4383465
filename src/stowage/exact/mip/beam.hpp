#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "stowage/exact/mip/core.hpp"
#include "stowage/exact/mip/outlook.hpp"
#include "stowage/model/random.hpp"

namespace stowage::exact::mip {

/// One pass of beam search over the pieces of a core, from the dearest to move to the cheapest. It
/// keeps the states with the best sum of cost so far and `Outlook`. With several tight rows it
/// finds far closer fits than branch and bound does in the same time, but it proves nothing.
class Beam {
 public:
  /// Keeps `width` states, and looks for a solution that loses less than `gap` against the
  /// relaxation. `core` must outlive it.
  Beam(const Core& core, double gap, int width, Random& random);

  /// Does a small piece of work.
  void advance();
  bool finished() const { return stage_ == pieces_.size(); }
  /// Once it has finished: the best solution, which has yet to be checked exactly.
  std::optional<Values> solution() const;
  std::int64_t work() const { return work_; }

 private:
  struct States {
    std::vector<float> slacks;  ///< By state, then shared row.
    std::vector<float> costs;
    std::vector<std::uint64_t> hashes;  ///< Of the slacks.
  };

  /// A state of the stage before, and what happens to the piece: 0 for nothing, or a move from 1.
  struct Link {
    std::uint32_t parent : 24;
    std::uint32_t option : 8;
  };

  struct Candidate {
    float score;
    Link link;
  };

  /// One way to decide the stage's piece.
  struct Option {
    float cost = 0;
    float score = 0;  ///< The part that is the same from every state.
    std::uint64_t hash = 0;
  };

  void choose_pieces(Random& random);
  void open_stage();
  void expand(std::size_t state);
  bool can_fit(std::size_t state, std::size_t option) const;
  void keep_best();
  void close_stage();

  const Core* core_;
  double gap_;
  double temperature_;
  std::size_t width_;
  std::size_t stride_;  ///< The count of shared rows, padded for vector instructions.
  std::vector<Core::Piece> pieces_;
  Outlook outlook_;

  std::size_t stage_ = 0;
  std::size_t expanded_ = 0;
  States states_;
  States next_;
  std::vector<std::vector<Link>> links_;  ///< By stage, then state.

  std::vector<Option> options_;
  std::vector<float> uses_;        ///< By option, then row.
  std::vector<float> deviations_;  ///< The same, standardised.
  std::vector<float> transform_;   ///< What one step of each row's slack is, standardised.
  std::vector<float> mean_;
  std::vector<float> least_slacks_;  ///< From which the undecided pieces can still reach 0.
  std::vector<float> deviation_;
  std::vector<Candidate> candidates_;
  std::vector<float> scores_;
  float threshold_ = 0;
  std::vector<int> table_;
  std::int64_t work_ = 0;
};

}  // namespace stowage::exact::mip
