#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "stowage/app/history.hpp"
#include "stowage/app/job.hpp"
#include "stowage/app/job_board.hpp"
#include "stowage/genetic/run.hpp"

namespace stowage::app {

inline constexpr std::string_view island_job = "island";

/// Breeds one island of the plain loop up to a generation, and replies once, at the end.
std::unique_ptr<Job> open_island_job(std::string_view request);

/// The islands of a run, each away in a worker until they next meet. Dropping it calls them back.
class Expedition {
 public:
  /// `run` must stand between two generations, and `meeting` be no later than its next migration.
  Expedition(JobBoard& jobs, const Problem& problem, const genetic::Run& run, std::int64_t meeting);
  Expedition(const Expedition&) = delete;

  bool is_back() const { return away_ == 0; }
  bool has_failed() const { return failed_; }
  /// The longest time that an island worked.
  double seconds() const { return seconds_; }

  /// Adds the generations before the meeting. The expedition set out after `seconds_before`.
  void add_to(History& history, double seconds_before) const;
  std::vector<genetic::Habitat> take_habitats() { return std::move(habitats_); }

 private:
  std::vector<JobBoard::Ticket> tickets_;
  std::vector<genetic::Habitat> habitats_;
  std::vector<std::vector<Sample>> journals_;  ///< By island, then generation.
  int away_;
  bool failed_ = false;
  double seconds_ = 0;
};

}  // namespace stowage::app
