#include "stowage/solver/searches/greedy_repair.hpp"

#include <utility>

#include "stowage/local/construction.hpp"

namespace stowage {

GreedyRepair::GreedyRepair(const Instance& instance, Placement start)
    : start_(std::move(start)), options_(instance, start_) {}

Stop GreedyRepair::advance(exact::Incumbent& incumbent) {
  constexpr std::int64_t work_per_option = 20'000;
  constexpr std::int64_t most_work = 50'000'000;
  if (!options_.is_satisfiable()) return Stop::finished;
  const std::int64_t before = search_ ? search_->work() : 0;
  if (search_) {
    search_->step(local::EjectionChains::repairing, random_);
  } else {
    local::Assignment assignment(options_);
    place_all(assignment, start_);
    fill_greedily(assignment);
    search_.emplace(std::move(assignment));
  }
  spend(search_->work() - before);
  const bool found = search_->best_merit().has_value();
  if (!found && work() < std::min(most_work, work_per_option * std::ssize(options_.all())))
    return Stop::running;
  if (found) incumbent.offer(search_->best());
  incumbent.offer({});
  return Stop::finished;
}

}  // namespace stowage
