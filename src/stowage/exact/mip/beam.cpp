#include "stowage/exact/mip/beam.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <iterator>
#include <limits>
#include <utility>

namespace stowage::exact::mip {
namespace {

/// Each lane adds up on its own, so the result is the same with or without vector instructions.
using Lanes = float __attribute__((vector_size(16)));
constexpr std::size_t lanes = 4;

Lanes load_lanes(const float* numbers) {
  Lanes loaded;
  std::memcpy(&loaded, numbers, sizeof loaded);
  return loaded;
}

float dot_product(const float* left, const float* right, std::size_t count) {
  Lanes sum{};
  for (std::size_t at = 0; at < count; at += lanes)
    sum += load_lanes(left + at) * load_lanes(right + at);
  return (sum[0] + sum[2]) + (sum[1] + sum[3]);
}

/// A small core has no choice of cheap moves. It needs all that it has, and a higher temperature.
constexpr std::size_t small_core = 30;

bool is_small(const Core& core) { return core.pieces.size() <= small_core; }

double draw_temperature(const Core& core, double gap, Random& random) {
  // Each shared row loses about one temperature in slack, and as much in the moves that fill it.
  const double factor = 0.7 + 0.6 * random.fraction();
  return (is_small(core) ? 2 : 0.6) * factor * factor * gap /
         static_cast<double>(2 * core.rows.size() + 2);
}

}  // namespace

Beam::Beam(const Core& core, double gap, int width, Random& random)
    : core_(&core),
      gap_(gap),
      temperature_(draw_temperature(core, gap, random)),
      width_(width),
      stride_((core.rows.size() + lanes - 1) / lanes * lanes),
      outlook_(core, temperature_, is_small(core) ? 0.4 : 4),
      states_{std::vector<float>(stride_), {0}, {0}},
      deviation_(stride_) {
  for (std::size_t row = 0; row < core.rows.size(); ++row) {
    states_.slacks[row] = static_cast<float>(core.rows[row].slack);
  }
  choose_pieces(random);
  for (const Core::Piece& piece : pieces_) outlook_.include(piece, 1);
  work_ = 5000 + std::ssize(core.pieces) * static_cast<std::int64_t>(200 + 4 * stride_);
}

void Beam::choose_pieces(Random& random) {
  // Few pieces searched well do better than many searched thinly.
  const double usual = (1 + 1.5 * random.fraction()) * temperature_;
  const double dearest =
      is_small(*core_) ? gap_ : std::max(usual, core_->pieces[small_core].moves[0].cost);
  std::vector<std::pair<double, std::size_t>> order;
  for (const Core::Piece& piece : core_->pieces) {
    if (piece.moves[0].cost > dearest) break;
    // Small pieces that are cheap to move come last, as they make the fine adjustments.
    double size = 0;
    for (std::size_t row = 0; row < core_->rows.size(); ++row) {
      size += std::abs(piece.moves[0].uses[row]) / (outlook_.mean()[row] + 1);
    }
    const double key =
        (piece.moves[0].cost + 2 * temperature_) * size * (1 + 0.3 * random.fraction());
    order.emplace_back(key, order.size());
  }
  std::sort(order.rbegin(), order.rend());
  for (const auto& [key, index] : order) {
    pieces_.push_back(core_->pieces[index]);
    std::erase_if(pieces_.back().moves,
                  [&](const Core::Move& move) { return move.cost > dearest; });
  }
}

void Beam::advance() {
  constexpr std::size_t batch = 512;
  if (expanded_ == 0) open_stage();
  const std::size_t end = std::min(expanded_ + batch, states_.costs.size());
  for (; expanded_ < end; ++expanded_) expand(expanded_);
  if (expanded_ == states_.costs.size()) close_stage();
}

void Beam::open_stage() {
  const std::size_t rows = core_->rows.size();
  const Core::Piece& piece = pieces_[stage_];
  outlook_.include(piece, -1);
  outlook_.factorise();
  const auto append_standardised = [&](std::vector<double> difference, std::vector<float>& list) {
    outlook_.standardise(difference);
    for (const double entry : difference) list.push_back(static_cast<float>(entry));
  };
  transform_.clear();
  for (std::size_t row = 0; row < rows; ++row) {
    std::vector<double> step(stride_);
    step[row] = 1;
    append_standardised(std::move(step), transform_);
  }
  mean_.assign(outlook_.mean().begin(), outlook_.mean().end());

  options_.assign(1, {});
  uses_.assign(stride_, 0);
  deviations_.assign(stride_, 0);
  for (const Core::Move& move : piece.moves) {
    const std::size_t first = uses_.size();
    uses_.insert(uses_.end(), move.uses.begin(), move.uses.end());
    uses_.resize(first + stride_);
    append_standardised({uses_.begin() + static_cast<std::ptrdiff_t>(first), uses_.end()},
                        deviations_);
    Option option{static_cast<float>(move.cost / temperature_)};
    option.score = option.cost + dot_product(&deviations_[first], &deviations_[first], stride_) / 2;
    for (std::size_t row = 0; row < rows; ++row) {
      option.hash +=
          Random::mix(0, row + 1) * static_cast<std::uint64_t>(linear::round_down(move.uses[row]));
    }
    options_.push_back(option);
  }

  // Only near the end can a row be beyond repair.
  constexpr std::size_t last_stages = 12;
  least_slacks_.assign(pieces_.size() - stage_ <= last_stages ? rows : 0, 0);
  for (std::size_t row = 0; row < least_slacks_.size(); ++row) {
    for (std::size_t later = stage_ + 1; later < pieces_.size(); ++later) {
      float least = 0;
      for (const Core::Move& move : pieces_[later].moves) least = std::min(least, move.uses[row]);
      least_slacks_[row] += least;
    }
  }
  candidates_.clear();
  threshold_ = std::numeric_limits<float>::infinity();
  work_ += static_cast<std::int64_t>(1500 + rows * rows * (rows + 4 * options_.size()));
}

bool Beam::can_fit(std::size_t state, std::size_t option) const {
  bool fits = true;
  for (std::size_t row = 0; row < least_slacks_.size(); ++row) {
    fits &=
        states_.slacks[state * stride_ + row] - uses_[option * stride_ + row] >= least_slacks_[row];
  }
  return fits;
}

void Beam::expand(std::size_t state) {
  const float* const slacks = &states_.slacks[state * stride_];
  for (std::size_t at = 0; at < stride_; at += lanes) {
    Lanes sum{};
    // The transform is triangular.
    const std::size_t end = std::min(mean_.size(), at + lanes);
    for (std::size_t row = 0; row < end; ++row) {
      sum += (slacks[row] - mean_[row]) * load_lanes(&transform_[row * stride_ + at]);
    }
    std::memcpy(&deviation_[at], &sum, sizeof sum);
  }
  const float cost = states_.costs[state];
  const float base = cost + dot_product(deviation_.data(), deviation_.data(), stride_) / 2;
  const auto affordable = static_cast<float>(gap_ / temperature_) - cost;
  for (std::size_t option = 0; option < options_.size() && options_[option].cost <= affordable;
       ++option) {
    const float score = base + options_[option].score -
                        dot_product(deviation_.data(), &deviations_[option * stride_], stride_);
    if (score < threshold_ && can_fit(state, option)) {
      candidates_.push_back(
          {score, {static_cast<std::uint32_t>(state), static_cast<std::uint32_t>(option)}});
    }
  }
  work_ +=
      static_cast<std::int64_t>(10 + stride_ * stride_ / 6 + options_.size() * (6 + stride_ / 4));
  if (candidates_.size() >= 3 * width_) keep_best();
}

/// Keeps the candidates' order, so that it does not depend on the standard library.
void Beam::keep_best() {
  if (candidates_.size() <= width_) return;
  work_ += 16 * std::ssize(candidates_);
  scores_.clear();
  for (const Candidate& candidate : candidates_) scores_.push_back(candidate.score);
  const auto last = scores_.begin() + static_cast<std::ptrdiff_t>(width_) - 1;
  std::nth_element(scores_.begin(), last, scores_.end());
  threshold_ = *last;
  std::erase_if(candidates_,
                [&](const Candidate& candidate) { return candidate.score > threshold_; });
  candidates_.resize(std::min(candidates_.size(), 2 * width_));
}

void Beam::close_stage() {
  keep_best();
  std::vector<Link>& links = links_.emplace_back();
  links.reserve(candidates_.size());
  next_.costs.clear();
  next_.hashes.clear();
  next_.slacks.resize(candidates_.size() * stride_);
  table_.assign(std::bit_ceil(4 * candidates_.size() + 1), -1);
  for (const auto& [score, link] : candidates_) {
    const float cost = states_.costs[link.parent] + options_[link.option].cost;
    const std::uint64_t hash = states_.hashes[link.parent] + options_[link.option].hash;
    // Of two states with the same slacks, the cheaper one is enough.
    int& twin = table_[(hash >> 32U) & (table_.size() - 1)];
    if (twin >= 0 && next_.hashes[twin] == hash) {
      if (cost < next_.costs[twin]) links[twin] = link;
      next_.costs[twin] = std::min(next_.costs[twin], cost);
      continue;
    }
    twin = static_cast<int>(links.size());
    for (std::size_t at = 0; at < stride_; at += lanes) {
      const Lanes left = load_lanes(&states_.slacks[link.parent * stride_ + at]) -
                         load_lanes(&uses_[link.option * stride_ + at]);
      std::memcpy(&next_.slacks[links.size() * stride_ + at], &left, sizeof left);
    }
    links.push_back(link);
    next_.costs.push_back(cost);
    next_.hashes.push_back(hash);
  }
  work_ += std::ssize(candidates_) * static_cast<std::int64_t>(16 + stride_ / 2);
  std::swap(states_, next_);
  expanded_ = 0;
  stage_ = links.empty() ? pieces_.size() : stage_ + 1;
}

std::optional<Values> Beam::solution() const {
  std::optional<std::size_t> best;
  double least_loss = gap_;
  for (std::size_t state = 0; state < states_.costs.size(); ++state) {
    double loss = temperature_ * states_.costs[state];
    for (std::size_t row = 0; row < core_->rows.size(); ++row) {
      const double slack = states_.slacks[state * stride_ + row];
      const bool holds = slack >= 0 && slack <= core_->rows[row].width;
      loss += holds ? slack * core_->rows[row].price : linear::infinity;
    }
    if (loss >= least_loss) continue;
    best = state;
    least_loss = loss;
  }
  if (!best) return std::nullopt;
  Values values = core_->start;
  for (std::size_t stage = links_.size(); stage-- > 0;) {
    const Link link = links_[stage][*best];
    best = std::size_t{link.parent};
    if (link.option == 0) continue;
    const int from = pieces_[stage].from;
    const int to = pieces_[stage].moves[link.option - 1].to;
    if (from != Model::none) --values[from];
    if (to != Model::none) ++values[to];
  }
  return values;
}

}  // namespace stowage::exact::mip
