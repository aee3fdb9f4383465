#include "stowage/solver/portfolio.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "stowage/exact/ranking.hpp"
#include "stowage/model/stopwatch.hpp"
#include "stowage/solver/hybrid/hybrid.hpp"

namespace stowage {
namespace {

/// A round is a share of all work so far, so that little is lost after a proof. The limits keep
/// the searches in touch, and the threads busy.
constexpr std::int64_t rounds_in_all_work = 8;
constexpr std::int64_t shortest_round = 100'000;
constexpr std::int64_t longest_round = 60'000'000;
/// Until then rounds are too short for messages, so each member of a team does all the work.
constexpr std::int64_t work_before_sharing = 60'000'000;
/// A search that wins every round gets this much on top of its share, and a win fades at this rate.
constexpr double reward = 1;
constexpr double forgetting = 0.3;

}  // namespace

Portfolio::Portfolio(std::shared_ptr<const Instance> instance, const Settings& settings,
                     std::int64_t memory_bytes, std::optional<genetic::Run>& run)
    : instance_(std::move(instance)), settings_(settings) {
  Lanes chosen = lanes_for({instance_, settings, memory_bytes, &run});
  head_start_ = chosen.head_start;
  for (Lane& lane : chosen.lanes) {
    if (lane.make) workers_.push_back({std::move(lane)});
  }
}

void Portfolio::Worker::step() {
  try {
    if (search) {
      stop = search->step(*incumbent);
    } else {
      search = lane.make();
    }
    work = search->work();
    progress = search->progress();
  } catch (const exact::Refusal&) {
    stop = Stop::refused;
  } catch (const std::bad_alloc&) {
    stop = Stop::memory;
  }
  if (stop != Stop::running) search.reset();
}

Stop Portfolio::advance(exact::Incumbent& incumbent) {
  // The one that is furthest behind goes first, so that none is short when the time is up.
  Worker* next = nullptr;
  for (Worker& worker : workers_) {
    if (can_work(worker) &&
        (next == nullptr || worker.quota - worker.work > next->quota - next->work))
      next = &worker;
  }
  if (next != nullptr) next->step();
  spend(slice);
  return take_stock(incumbent);
}

Stop Portfolio::step_in_parallel(exact::Incumbent& incumbent, const Spread& spread,
                                 double seconds) {
  std::vector<Worker*> due;
  for (Worker& worker : workers_) {
    if (can_work(worker)) due.push_back(&worker);
  }
  if (due.size() < 2) return step(incumbent);
  std::stable_sort(due.begin(), due.end(), [](const Worker* left, const Worker* right) {
    return left->quota - left->work > right->quota - right->work;
  });
  const Stopwatch watch;
  spread(static_cast<int>(due.size()), [&](int index) {
    do {
      due[index]->step();
    } while (due[index]->is_due() && watch.seconds() < seconds);
  });
  return take_stock(incumbent);
}

/// Tells `incumbent` the news, and goes on to the next round if this one is over.
Stop Portfolio::take_stock(exact::Incumbent& incumbent) {
  if (team_ != nullptr) exchange_reports();
  if (std::any_of(workers_.begin(), workers_.end(),
                  [](const Worker& worker) { return worker.is_due() || worker.owes_report; })) {
    for (const Worker& worker : workers_) {
      if (!worker.incumbent) continue;
      // A proof has to wait for the end of the round, or it would stop at a point left to chance.
      const exact::Incumbent& news = *worker.incumbent;
      if (std::min(news.bound(), incumbent.bound()) > std::max(news.cutoff(), incumbent.cutoff()))
        incumbent.merge(news);
    }
    return Stop::running;
  }
  if (!shared_) shared_ = incumbent;
  end_round();
  incumbent = *shared_;
  const Stop stop = stop_between_rounds();
  if (stop == Stop::running) begin_round();
  return stop;
}

bool Portfolio::can_work(const Worker& worker) const {
  return worker.is_due() && (worker.member == everyone || worker.member == team_->member);
}

void Portfolio::exchange_reports() {
  for (int lane = 0; lane < std::ssize(workers_); ++lane) {
    Worker& worker = workers_[lane];
    if (!worker.owes_report || worker.member != team_->member || worker.is_due()) continue;
    worker.owes_report = false;
    const bool improved = worker.incumbent->cutoff() > shared_->cutoff();
    team_->outbox.push_back({round_, lane, worker.stop, improved, worker.work, worker.progress,
                             worker.incumbent->bound(),
                             improved ? worker.incumbent->placement() : Placement()});
  }
  for (const RoundReport& report : team_->inbox) {
    if (report.round != round_) continue;
    Worker& worker = workers_.at(report.lane);
    worker.owes_report = false;
    worker.stop = report.stop;
    worker.work = report.work;
    worker.progress = report.progress;
    if (report.improved) worker.incumbent->offer(report.placement);
    worker.incumbent->tighten(report.bound);
  }
  std::erase_if(team_->inbox, [&](const RoundReport& report) { return report.round == round_; });
  const auto any = [&](auto holds) { return std::any_of(workers_.begin(), workers_.end(), holds); };
  team_->waiting = any([](const Worker& worker) { return worker.owes_report; }) &&
                   !any([&](const Worker& worker) { return can_work(worker); });
}

/// Largest share first, each to the member with the least. A search cannot move again afterwards.
void Portfolio::share_out(const std::vector<double>& shares) {
  std::vector<double> loads(team_->members);
  const auto assign = [&](int lane, int member) {
    workers_[lane].member = member;
    loads[member] += shares[lane];
    if (member != team_->member) workers_[lane].search.reset();
  };
  for (int lane = 0; lane < std::ssize(workers_); ++lane) {
    if (workers_[lane].lane.decides_stop) assign(lane, 0);
  }
  for (const int lane : exact::rank_descending(shares)) {
    if (workers_[lane].member == everyone)
      assign(lane, static_cast<int>(std::min_element(loads.begin(), loads.end()) - loads.begin()));
  }
}

void Portfolio::end_round() {
  const Worker* winner = nullptr;
  completed_work_ = 0;
  for (const Worker& worker : workers_) {
    completed_work_ += worker.work;
    if (!worker.incumbent) continue;
    if (worker.incumbent->cutoff() > shared_->cutoff()) winner = &worker;
    shared_->merge(*worker.incumbent);
  }
  for (Worker& worker : workers_) {
    worker.success *= 1 - (winner == nullptr ? forgetting / 4 : forgetting);
    if (&worker == winner) worker.success += forgetting;
  }
}

Stop Portfolio::stop_between_rounds() const {
  if (shared_->settled()) return Stop::proved;
  if (settings_.target != Decimal() && shared_->found() &&
      instance_->value_step * shared_->cutoff() >= settings_.target)
    return Stop::target;
  if (settings_.evaluations > 0 && evaluations() >= settings_.evaluations) return Stop::evaluations;
  bool any_running = false;
  for (const Worker& worker : workers_) {
    if (worker.lane.decides_stop &&
        (worker.stop == Stop::generations || worker.stop == Stop::stagnation))
      return worker.stop;
    any_running = any_running || worker.stop == Stop::running;
  }
  return any_running ? Stop::running : Stop::memory;
}

void Portfolio::begin_round() {
  const bool alone = completed_work_ < head_start_ && workers_[0].stop == Stop::running;
  std::vector<double> shares;
  double total = 0;
  for (const Worker& worker : workers_) {
    const bool works = worker.stop == Stop::running && (!alone || shares.empty());
    shares.push_back(works ? worker.lane.share({worker.work, worker.progress}, completed_work_)
                           : 0);
    total += shares.back() + (works ? reward * worker.success : 0);
  }
  ++round_;
  const bool is_worth_sharing = !alone && completed_work_ >= work_before_sharing;
  if (team_ != nullptr && is_worth_sharing && workers_[0].member == everyone) share_out(shares);
  const auto round = static_cast<double>(
      std::clamp(completed_work_ / rounds_in_all_work, shortest_round, longest_round));
  for (std::size_t index = 0; index < workers_.size(); ++index) {
    Worker& worker = workers_[index];
    if (shares[index] == 0) continue;
    worker.quota +=
        static_cast<std::int64_t>(round * (shares[index] + reward * worker.success) / total);
    if (!worker.incumbent) worker.incumbent = shared_;
    worker.incumbent->merge(*shared_);
    worker.owes_report = worker.member != everyone && worker.is_due();
  }
}

double Portfolio::progress() const {
  double progress = settings_.evaluations > 0 ? static_cast<double>(evaluations()) /
                                                    static_cast<double>(settings_.evaluations)
                                              : 0;
  for (const Worker& worker : workers_) {
    if (worker.stop == Stop::running) progress = std::max(progress, worker.progress);
  }
  return progress;
}

std::int64_t Portfolio::evaluations() const {
  return completed_work_ / hybrid::work_per_child(*instance_);
}

}  // namespace stowage
