#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "stowage/app/history.hpp"
#include "stowage/model/result.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::app {

/// A moment at which the problem or the settings changed, for the plot.
struct Marker {
  std::int64_t generation = 0;
  std::string label{};  ///< "Mutation rate 20%", "Capacity"
};

/// The page's run of the genetic algorithm, with its past. Commands only say where to go; `advance`
/// does the work within a time budget, so call it in every frame while `is_busy` or running.
class Playback {
 public:
  Playback();
  ~Playback();

  /// Begins a run, forgetting any earlier one. The method must be genetic. Throws InputError for a
  /// bad problem or a run beyond the memory budget. The first population leaves it busy.
  void start(std::shared_ptr<const Problem> problem, const Settings& settings,
             const Placement& warm_start = {});
  void reset();
  bool is_started() const;

  /// Asks for one more generation, even past a stop, or for the rest of one walked by phase.
  void step();
  /// Asks for the next phase of a generation.
  void step_phase();
  /// Asks to go to any generation from `oldest` to `newest`.
  void seek(std::int64_t generation);
  /// Lets a stopped run go on: its limits count again from here.
  void renew_stops();
  /// Goes on under another problem or other settings. From a rewound point, the old future becomes
  /// a ghost. False, with nothing changed, if that needs a fresh run: other units or warehouses,
  /// another seed, or a method that is not genetic. Throws as `start` does, with nothing changed.
  bool change(std::shared_ptr<const Problem> problem, const Settings& settings);

  /// Does what was asked for, then runs on for up to `generations` or to a stop, all within about
  /// `seconds`. Returns how many of those generations it completed.
  std::int64_t advance(double seconds, std::int64_t generations = 0);
  /// Whether something that was asked for is still to be done.
  bool is_busy() const;

  /// The generation that is shown.
  std::int64_t generation() const;
  std::int64_t oldest() const;
  std::int64_t newest() const;
  /// `running` unless it stands at its newest generation and a stop applies.
  Stop stop() const;
  /// The best placement that fits, as of the generation shown. Its bound is safe but may be weak.
  const Result& result() const;
  /// Those in force at the generation shown; after a rewind they may be earlier ones.
  const std::shared_ptr<const Problem>& problem() const;
  const Settings& settings() const;

  /// Up to `newest`, also after a rewind.
  const History& history() const;
  /// Futures that were abandoned, oldest first.
  const std::vector<History>& ghosts() const;
  const std::vector<Marker>& markers() const;
  /// Rises whenever anything above changes.
  std::int64_t revision() const;
};

}  // namespace stowage::app
