#include "stowage/exact/patterns/column_generation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace stowage::exact {

namespace {

constexpr std::int64_t search_slice = 100'000;
/// Far more than the relative error of a sum with a term for each row.
constexpr double lagrangian_rounding = 1e-11;
constexpr double root_smoothing = 0.8;
constexpr double node_smoothing = 0.3;
constexpr int patterns_per_pricing = 10;
constexpr double no_lagrangian = std::numeric_limits<double>::max();

double as_real(std::int64_t number) { return static_cast<double>(number); }

}  // namespace

ColumnGeneration::ColumnGeneration(const PatternModel& model, const Prices& prices,
                                   std::int64_t memory_bytes)
    : model_(&model),
      residual_(model),
      master_(model),
      pricer_(memory_bytes),
      centre_(prices.pieces) {
  for (std::size_t index = 0; index < model.catalogues.size(); ++index) {
    tunings_.emplace_back(prices.rents[index], model.catalogues[index].largest);
  }
}

void ColumnGeneration::begin(Residual residual, const RestrictedMaster::WarmStart& start,
                             std::int64_t bound, bool thorough) {
  residual_ = std::move(residual);
  bound_ = bound;
  thorough_ = thorough;
  effort_ = 3 * search_slice;
  solve_work_ = 0;
  ++solves_;
  for (const auto& [least, most] : residual_.ranges) {
    if (least > most) bound_ = model_->lowest - 1;
  }
  penalty_ = 2 * model_->scale;
  master_.build(residual_, start, penalty_);
  centre_bound_ = no_lagrangian;
  rounds_ = 0;
  mispricings_ = 0;
  phase_ = Phase::pivoting;
}

void ColumnGeneration::rebuild() {
  master_.build(residual_, master_.warm_start(), penalty_);
  phase_ = Phase::pivoting;
}

bool ColumnGeneration::advance(std::int64_t cutoff) {
  work_ += 20;
  if (bound_ <= cutoff) return true;
  if (phase_ == Phase::pivoting) {
    if (!master_.solve()) return false;
    if (rounds_ > 0 && objective() > as_real(bound_) - 1e-6 && !master_.pays_penalty()) return true;
    if (master_.crowded()) {
      rebuild();
    } else {
      begin_round();
    }
    return false;
  }
  if (waiting_types_.empty()) return end_round(cutoff);
  if (phase_ == Phase::pricing) begin_pricing(waiting_types_.back());
  searched_ += search_slice;
  if (pricer_.search(search_slice) || searched_ >= effort_) {
    end_pricing(waiting_types_.back());
    waiting_types_.pop_back();
  }
  return false;
}

/// Prices lie between the duals and the centre (Wentges), and move to the duals after a miss.
void ColumnGeneration::begin_round() {
  const bool centred = centre_bound_ != no_lagrangian;
  const double usual = solves_ == 1 ? root_smoothing : node_smoothing;
  smoothing_ = centred ? std::max(0.0, 1 - (mispricings_ + 1) * (1 - usual)) : 0;
  if (solves_ == 1 && rounds_ == 0) smoothing_ = 1;
  lagrangian_ = as_real(residual_.value);
  magnitude_ = std::abs(lagrangian_);
  prices_.resize(model_->rows.size());
  for (std::size_t row = 0; row < prices_.size(); ++row) {
    const double price = smoothing_ * centre_[row] + (1 - smoothing_) * master_.duals()[row];
    prices_[row] = std::min(price, as_real(model_->rows[row].best_value));
    const auto [least, most] = residual_.ranges[row];
    lagrangian_ += prices_[row] * as_real(prices_[row] > 0 ? most : least);
    magnitude_ += (std::abs(prices_[row]) + model_->scale) * as_real(most);
  }
  known_profits_.assign(model_->types.size(), 0);
  for (const auto& [pattern, amount] : master_.solution()) {
    known_profits_[pattern->type] =
        std::max(known_profits_[pattern->type], profit(*pattern, prices_));
  }
  waiting_types_.clear();
  for (const PatternModel::Catalogue& catalogue : model_->catalogues) {
    for (const int type : catalogue.types) {
      if (residual_.ranges[type_row(type)].most > 0) waiting_types_.push_back(type);
    }
  }
  work_ += 60 * std::ssize(prices_);
  prepared_ = -1;
  complete_ = true;
  added_ = 0;
  phase_ = Phase::pricing;
}

void ColumnGeneration::prepare_pricer(int index) {
  prepared_ = index;
  const PatternModel::Catalogue& catalogue = model_->catalogues[index];
  // A piece that loses money can still turn a forbidden pattern into an allowed one.
  const bool with_losses = std::any_of(
      residual_.forbidden.begin(), residual_.forbidden.end(),
      [&](const Pattern* pattern) { return model_->types[pattern->type].catalogue == index; });
  std::vector<KnapsackPricer::Item> items;
  std::vector<std::int64_t> stock(model_->rows.size());
  for (int row = 0; row < type_row(0); ++row) stock[row] = residual_.ranges[row].most;
  for (int option = 0; option < std::ssize(model_->options); ++option) {
    const int row = model_->options[option].row;
    const double earned = as_real(catalogue.values[option]) - prices_[row];
    if (catalogue.admitted[option] && (earned >= 0 || with_losses)) {
      items.push_back({option, row, earned, catalogue.sizes[option]});
    }
  }
  work_ += 10 * std::ssize(model_->options);
  pricer_.prepare(std::move(items), stock, catalogue.largest, tunings_[index]);
}

void ColumnGeneration::begin_pricing(int index) {
  const PatternModel::Type& type = model_->types[index];
  if (prepared_ != type.catalogue) prepare_pricer(type.catalogue);
  const bool optional = residual_.ranges[type_row(index)].least == 0;
  pricer_.begin(type.capacity, std::max(known_profits_[index], optional ? as_real(type.cost) : 0),
                [this, index](const Contents& contents) {
                  return residual_.allows(*model_, index, contents);
                });
  searched_ = 0;
  phase_ = Phase::searching;
}

void ColumnGeneration::end_pricing(int index) {
  phase_ = Phase::pricing;
  const auto [least, most] = residual_.ranges[type_row(index)];
  const double cost = as_real(model_->types[index].cost);
  const std::int64_t wanted = std::min<std::int64_t>(most, patterns_per_pricing);
  KnapsackPricer::Answer answer = pricer_.finish(static_cast<int>(wanted));
  const double gain = answer.bound - cost;
  lagrangian_ += gain * as_real(gain > 0 ? most : least);
  magnitude_ += (answer.bound + cost) * as_real(most);
  complete_ = complete_ && answer.complete;
  for (Contents& contents : answer.found) {
    if (master_.add_if_improving({index, std::move(contents)})) ++added_;
  }
}

bool ColumnGeneration::end_round(std::int64_t cutoff) {
  ++rounds_;
  const double safe = std::floor(lagrangian_ + lagrangian_rounding * magnitude_);
  if (safe < as_real(bound_)) {
    bound_ = std::min(bound_, static_cast<std::int64_t>(std::max(safe, -0x1p62)));
  }
  if (lagrangian_ < centre_bound_) {
    centre_bound_ = lagrangian_;
    centre_ = prices_;
  }
  if (bound_ <= cutoff) return true;
  if (added_ > 0) {
    mispricings_ = 0;
    phase_ = Phase::pivoting;
    return false;
  }
  if (smoothing_ > 0) {
    ++mispricings_;
    begin_round();
    return false;
  }
  // Nothing was found. Search harder, or make missing pieces dearer, if either may lower the bound.
  if (!complete_ && thorough_ && 8 * effort_ < solve_work_) {
    effort_ *= 8;
    begin_round();
    return false;
  }
  if (!complete_ || !master_.pays_penalty() || penalty_ > 1e4 * model_->scale) return true;
  penalty_ *= 8;
  rebuild();
  return false;
}

double ColumnGeneration::profit(const Pattern& pattern, const std::vector<double>& prices) const {
  const PatternModel::Catalogue& catalogue =
      model_->catalogues[model_->types[pattern.type].catalogue];
  double total = 0;
  for (const auto& [option, pieces] : pattern.contents) {
    const double price = prices[model_->options[option].row];
    total += as_real(pieces) * (as_real(catalogue.values[option]) - price);
  }
  return total;
}

double ColumnGeneration::objective() const {
  return as_real(residual_.value) + master_.objective();
}

std::int64_t ColumnGeneration::take_work() {
  work_ += master_.take_work() + pricer_.take_work();
  solve_work_ += work_;
  return std::exchange(work_, 0);
}

}  // namespace stowage::exact
