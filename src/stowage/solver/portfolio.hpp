#pragma once

#include <memory>
#include <optional>

#include "stowage/exact/search.hpp"
#include "stowage/genetic/run.hpp"

namespace stowage {

inline constexpr std::int64_t megabyte = 1 << 20;

/// The method `auto`: an exact search and the hybrid take turns. The search goes first and gets
/// most of the work while its end is in sight; the hybrid's placements let it prune.
class Portfolio final : public exact::Search {
 public:
  /// The hybrid is started in `run`, which must outlive this, once the search has had its chance.
  /// Each of the two gets half of `memory_bytes`.
  Portfolio(std::shared_ptr<const Instance> instance, const Settings& settings,
            std::int64_t memory_bytes, std::optional<genetic::Run>& run);

  double progress() const override { return search_ ? search_->progress() : 0; }

 private:
  Stop advance(exact::Incumbent& incumbent) override;
  double search_share() const;
  Stop search(exact::Incumbent& incumbent);
  Stop evolve(exact::Incumbent& incumbent);

  std::shared_ptr<const Instance> instance_;
  Settings settings_;
  std::unique_ptr<exact::Search> search_;  ///< Null once it has run out of memory.
  std::optional<genetic::Run>* run_;
  bool can_evolve_ = true;
  /// The work that the search may do before the hybrid's next turn.
  double credit_;
};

}  // namespace stowage
