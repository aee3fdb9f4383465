#include "stowage/exact/patterns/knapsack_pricer.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

namespace stowage::exact {

namespace {

/// Far more than the relative error of any sum of sizes or profits that is formed here.
constexpr double pricer_rounding = 1e-11;
constexpr int fewest_cells = 32;

/// to[c] = max(from[c], from[c - cells] + profit). The rows may be the same.
void add_to_table(const double* from, double* to, int width, int cells, double profit) {
  if (from == to) {
    for (int c = width - 1; c >= cells; --c) to[c] = std::max(to[c], to[c - cells] + profit);
    return;
  }
  std::copy_n(from, std::min(cells, width), to);
  for (int c = cells; c < width; ++c) {
    const double without = from[c];
    const double with = from[c - cells] + profit;
    to[c] = without < with ? with : without;
  }
}

}  // namespace

KnapsackPricer::Tuning::Tuning(std::span<const double> rents,
                               std::span<const std::int64_t> largest) {
  for (std::size_t d = 0; d < rents.size(); ++d) {
    multipliers.push_back(rents[d] * static_cast<double>(largest[d]) + 1e-12);
  }
}

void KnapsackPricer::prepare(std::vector<Item> items, std::span<const std::int64_t> stock,
                             std::span<const std::int64_t> largest, Tuning& tuning) {
  retune();
  tuning_ = &tuning;
  items_ = std::move(items);
  stock_.assign(stock.begin(), stock.end());
  std::erase_if(items_, [&](const Item& item) {
    return stock[item.row] == 0 || pieces_that_fit(item.size, largest) == 0;
  });
  if (tuning.uses++ > 0 && largest.size() > 1) improve_multipliers(largest);
  choose_scales(largest);

  std::vector<std::pair<double, int>> order;
  for (const Item& item : items_) order.emplace_back(-surrogate(item.size), order.size());
  if (!std::is_sorted(order.begin(), order.end())) std::sort(order.begin(), order.end());
  const std::vector<Item> unsorted = items_;
  weights_.clear();
  cells_.clear();
  most_.clear();
  for (const auto& [negative_weight, index] : order) {
    const Item& item = items_[weights_.size()] = unsorted[index];
    weights_.push_back(-negative_weight);
    cells_.push_back(static_cast<int>(-negative_weight));
    most_.push_back(std::min(stock[item.row], pieces_that_fit(item.size, largest)));
  }
  work_ += 200 + 80 * std::ssize(items_);
  fill_table();
}

/// A finer table prunes more and costs more, so the two costs are kept alike.
void KnapsackPricer::retune() {
  if (tuning_ == nullptr || tuning_->uses == 0) return;
  int& cells = tuning_->cells;
  if (search_work_ > table_work_ && cells <= width_) cells += cells / 4;
  if (2 * search_work_ < table_work_) cells = std::max(fewest_cells, cells - cells / 8);
}

/// One step towards the multipliers of the linear relaxation: a dimension that the greedy
/// solution of the surrogate overfills gets more weight.
void KnapsackPricer::improve_multipliers(std::span<const std::int64_t> largest) {
  choose_scales(largest);
  std::vector<std::pair<double, int>> order;
  for (int index = 0; index < std::ssize(items_); ++index) {
    const Item& item = items_[index];
    if (item.profit > 0) order.emplace_back(surrogate(item.size) / item.profit, index);
  }
  std::sort(order.begin(), order.end());
  std::vector<double> load(largest.size());
  double room = surrogate(largest);
  for (const auto& [rate, index] : order) {
    const Item& item = items_[index];
    const double weight = surrogate(item.size);
    if (room <= 0) break;
    if (weight <= 0) continue;
    const double pieces = std::min(static_cast<double>(stock_[item.row]), room / weight);
    for (std::size_t d = 0; d < load.size(); ++d) {
      load[d] += pieces * static_cast<double>(item.size[d]);
    }
    room -= pieces * weight;
  }
  std::vector<double>& multipliers = tuning_->multipliers;
  for (std::size_t d = 0; d < load.size(); ++d) {
    const double share = load[d] / std::max(1.0, static_cast<double>(largest[d]));
    multipliers[d] *= 2 + std::min(share, 2.0);
  }
  const double highest = *std::max_element(multipliers.begin(), multipliers.end());
  for (double& multiplier : multipliers) multiplier = std::max(multiplier / highest, 0.01);
  work_ += 60 * std::ssize(items_);
}

void KnapsackPricer::choose_scales(std::span<const std::int64_t> largest) {
  const std::int64_t affordable =
      std::max<std::int64_t>(1, most_entries_ / (std::ssize(items_) + 1));
  const std::int64_t cells = std::min<std::int64_t>(tuning_->cells, affordable);
  lossless_ = largest.size() == 1 && largest[0] <= std::min(2 * cells, affordable);
  width_ = static_cast<int>(lossless_ ? largest[0] : cells) + 1;
  scales_.assign(largest.size(), 1);
  if (lossless_) return;
  const std::vector<double>& multipliers = tuning_->multipliers;
  const double total = std::accumulate(multipliers.begin(), multipliers.end(), 0.0);
  for (std::size_t d = 0; d < largest.size(); ++d) {
    scales_[d] = (static_cast<double>(cells) + 0.5) * multipliers[d] / total /
                 std::max(1.0, static_cast<double>(largest[d]));
  }
}

void KnapsackPricer::fill_table() {
  const auto count = static_cast<int>(items_.size());
  const std::size_t entries = std::size_t{1} * (count + 1) * width_;
  if (table_.size() < entries) table_.resize(entries);
  std::fill_n(&table_[entries - width_], width_, 0.0);
  best_rate_.assign(count + 1, 0);
  table_work_ = 0;
  search_work_ = 0;
  double magnitude = 0;
  for (int item = count - 1; item >= 0; --item) {
    const double profit = items_[item].profit;
    double* row = &table_[std::size_t{1} * item * width_];
    const double* from = row + width_;
    // Lots of 1, 2, 4, … pieces add up to any quantity.
    for (std::int64_t left = most_[item], lot = 1; left > 0; left -= lot, lot *= 2) {
      lot = std::min(lot, left);
      const auto cells = static_cast<int>(std::min<std::int64_t>(width_, lot * cells_[item]));
      add_to_table(from, row, width_, cells, profit * static_cast<double>(lot));
      table_work_ += from == row ? width_ : width_ / 2;
      from = row;
    }
    const double rate = profit / std::max(weights_[item], 1e-100);
    best_rate_[item] = std::max(best_rate_[item + 1], rate);
    magnitude = std::max(magnitude, std::abs(profit));
    // A weightless piece earns without room, so no rate bounds it.
    if (weights_[item] == 0 && profit > 0) best_rate_[item] = 1e200;
  }
  tolerance_ = pricer_rounding * (magnitude + table_[width_ - 1]);
  work_ += table_work_;
}

double KnapsackPricer::surrogate(std::span<const std::int64_t> size) const {
  double total = 0;
  for (std::size_t d = 0; d < size.size(); ++d) total += scales_[d] * static_cast<double>(size[d]);
  return total;
}

std::int64_t KnapsackPricer::fitting(int item) const {
  const std::span<const std::int64_t> size = items_[item].size;
  const std::int64_t stock = stock_[items_[item].row];
  for (std::size_t d = 0; d < size.size(); ++d) {
    if (size[d] > room_[d]) return 0;
  }
  return stock <= 1 ? stock : std::min(stock, pieces_that_fit(size, room_));
}

void KnapsackPricer::move(int item, std::int64_t pieces) {
  for (std::size_t d = 0; d < room_.size(); ++d) room_[d] -= pieces * items_[item].size[d];
  stock_[items_[item].row] -= pieces;
}

void KnapsackPricer::push(int item, std::int64_t pieces) {
  path_.push_back({item, pieces, profit_});
  move(item, pieces);
  profit_ += items_[item].profit * static_cast<double>(pieces);
}

KnapsackPricer::Choice KnapsackPricer::pop() {
  const Choice choice = path_.back();
  path_.pop_back();
  move(choice.item, -choice.pieces);
  profit_ = choice.profit_before;
  return choice;
}

/// The room in cells, rounded up by more than any error in it or in the weights.
double KnapsackPricer::surrogate_room() const { return surrogate(room_) + 1e-6; }

int KnapsackPricer::first_within(int first, double room) const {
  const auto too_large = [room](double weight) { return weight > room; };
  return static_cast<int>(
      std::partition_point(weights_.begin() + first, weights_.end(), too_large) - weights_.begin());
}

/// The most that `pieces` of `item`, and then any later items, can earn in `room`.
double KnapsackPricer::promise(int item, std::int64_t pieces, double room) const {
  const auto amount = static_cast<double>(pieces);
  const double left = std::max(0.0, room - amount * weights_[item]);
  return amount * items_[item].profit + table_row(item + 1)[static_cast<int>(left)];
}

/// Follows the table without going back, which is optimal if the table is lossless.
void KnapsackPricer::descend_greedily() {
  for (int first = 0;;) {
    const double room = surrogate_room();
    Choice chosen{.item = -1};
    double best = -tolerance_ - 1e-300;
    for (int item = first_within(first, room); item < std::ssize(items_); ++item) {
      work_ += 8;
      if (table_row(item)[static_cast<int>(room)] <= best) break;
      const std::int64_t most = items_[item].profit < 0 ? 0 : fitting(item);
      for (std::int64_t pieces = most; pieces > std::max<std::int64_t>(0, most - 16); --pieces) {
        const double earned = promise(item, pieces, room);
        if (earned <= best) continue;
        best = earned + tolerance_;
        chosen = {item, pieces};
      }
    }
    if (chosen.item < 0) return;
    push(chosen.item, chosen.pieces);
    first = chosen.item + 1;
  }
}

/// Takes the next choice that may earn more than `target`: at most `limit` pieces of the item
/// `first`, or a later item.
bool KnapsackPricer::push_next(int first, std::int64_t limit, double target) {
  const double room = surrogate_room();
  const double needed = target - profit_;
  const auto count = static_cast<int>(items_.size());
  search_work_ += 30 + 6 * std::ssize(room_);
  int item = first < count && weights_[first] > room ? first_within(first, room) : first;
  for (; item < count; ++item) {
    search_work_ += 5;
    if (table_row(item)[static_cast<int>(room)] <= needed) break;
    if (best_rate_[item] * room <= needed) break;
    if (most_[item] == 1 && promise(item, 1, room) <= needed) continue;
    search_work_ += 4 + std::ssize(room_);
    std::int64_t pieces = item == first ? std::min(limit, fitting(item)) : fitting(item);
    // A long run of quantities is left to later calls, so that the effort can end it.
    for (int tries = 0; pieces > 0; --pieces, ++tries) {
      search_work_ += 6;
      if (tries < 64 && promise(item, pieces, room) <= needed) continue;
      push(item, pieces);
      return true;
    }
  }
  return false;
}

void KnapsackPricer::record() {
  if (profit_ <= best_ + tolerance_) return;
  Contents found = contents();
  search_work_ += 200;
  if (!allowed_(found)) return;
  best_ = profit_;
  answer_.found.push_back(std::move(found));
}

void KnapsackPricer::begin(std::span<const std::int64_t> capacity, double floor, Filter allowed) {
  room_.assign(capacity.begin(), capacity.end());
  allowed_ = std::move(allowed);
  profit_ = 0;
  best_ = floor;
  const double room = surrogate_room();
  answer_ = {.bound = std::min(table_[static_cast<int>(room)], best_rate_[0] * room)};
  descend_greedily();
  record();
  while (!path_.empty()) pop();
  next_item_ = 0;
  next_pieces_ = unlimited;
  work_ += 300;
}

bool KnapsackPricer::search(std::int64_t work) {
  const std::int64_t start = search_work_;
  while (!answer_.complete && search_work_ - start < work) {
    if (push_next(next_item_, next_pieces_, best_ + tolerance_)) {
      record();
      next_item_ = path_.back().item + 1;
      next_pieces_ = unlimited;
    } else if (path_.empty()) {
      answer_.complete = true;
    } else {
      const Choice undone = pop();
      next_item_ = undone.item;
      next_pieces_ = undone.pieces - 1;
    }
  }
  work_ += search_work_ - start;
  return answer_.complete;
}

KnapsackPricer::Answer KnapsackPricer::finish(int wanted) {
  while (!path_.empty()) pop();
  answer_.bound = (answer_.complete ? best_ : std::max(best_, answer_.bound)) + 3 * tolerance_;
  std::reverse(answer_.found.begin(), answer_.found.end());
  if (answer_.found.size() > 3) answer_.found.resize(3);
  if (!answer_.found.empty()) add_disjoint(wanted);
  return std::move(answer_);
}

/// Patterns that fit together bring the master to a whole solution far sooner than the best alone.
void KnapsackPricer::add_disjoint(int wanted) {
  if (wanted <= 1) return;
  const std::vector<std::int64_t> stock = stock_;
  Contents last = answer_.found.front();
  for (; wanted > 1 && !last.empty(); --wanted) {
    for (const Item& item : items_) {
      for (const PatternLot& lot : last) {
        if (lot.option == item.option) stock_[item.row] -= lot.pieces;
      }
    }
    work_ += 200 + std::ssize(items_) * std::ssize(last);
    descend_greedily();
    last = contents();
    while (!path_.empty()) pop();
    if (!last.empty() && allowed_(last)) answer_.found.push_back(last);
  }
  stock_ = stock;
}

Contents KnapsackPricer::contents() const {
  Contents result;
  result.reserve(path_.size());
  for (const Choice& choice : path_) result.push_back({items_[choice.item].option, choice.pieces});
  std::sort(result.begin(), result.end());
  return result;
}

std::int64_t KnapsackPricer::take_work() { return std::exchange(work_, 0); }

}  // namespace stowage::exact
