#include "stowage/app/what_if/difference.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "stowage/io/export/plan_words.hpp"

namespace stowage::app {
namespace {

/// Counts pieces by the name of their unit, since one lot can have several rows.
class Ledger {
 public:
  struct Entry {
    std::string name{};
    std::int64_t gained = 0;
    std::map<int, std::int64_t> gained_in{};  ///< By warehouse.
  };

  Entry& of(const Problem& problem, int unit) {
    const auto [place, is_new] = places_.try_emplace(unit_name(problem, unit), entries_.size());
    if (is_new) entries_.push_back({place->first});
    return entries_[place->second];
  }

  const std::vector<Entry>& entries() const { return entries_; }

 private:
  std::unordered_map<std::string, std::size_t> places_;
  std::vector<Entry> entries_;
};

}  // namespace

Difference difference(const Answer& before, const Answer& after) {
  Ledger ledger;
  for (const Stored& stored : before.result.placement) {
    ledger.of(*before.problem, stored.unit).gained -= stored.quantity;
  }
  for (const Stored& stored : after.result.placement) {
    Ledger::Entry& entry = ledger.of(*after.problem, stored.unit);
    entry.gained += stored.quantity;
    entry.gained_in[stored.warehouse] += stored.quantity;
  }
  for (const Stored& stored :
       carry_over(before.result.placement, *before.problem, *after.problem)) {
    ledger.of(*after.problem, stored.unit).gained_in[stored.warehouse] -= stored.quantity;
  }
  Difference found{.gain = after.result.value - before.result.value};
  for (const auto& [name, gained, gained_in] : ledger.entries()) {
    if (gained > 0) found.came_in.push_back({name, gained});
    if (gained < 0) found.went_out.push_back({name, -gained});
    std::int64_t arrived = 0;
    std::int64_t left = 0;
    for (const auto& [warehouse, pieces] : gained_in) (pieces > 0 ? arrived : left) += pieces;
    if (const std::int64_t moved = std::min(arrived, -left); moved > 0)
      found.moved.push_back({name, moved});
  }
  return found;
}

std::string list_movements(const std::vector<Movement>& movements, std::size_t most) {
  if (movements.empty()) return "nothing";
  const std::size_t named = std::min(movements.size(), most);
  std::string list;
  for (std::size_t index = 0; index < named; ++index) {
    if (index > 0) list += index + 1 == movements.size() ? " and " : ", ";
    if (movements[index].pieces > 1) list += grouped(movements[index].pieces) + " × ";
    list += movements[index].name;
  }
  if (named == movements.size()) return list;
  return list + " and " + grouped(static_cast<std::int64_t>(movements.size() - named)) + " more";
}

std::string movements_text(const Difference& change, std::size_t most) {
  std::string words = change.came_in.empty() && change.went_out.empty()
                          ? "The same units are stored."
                          : "In: " + list_movements(change.came_in, most) +
                                ". Out: " + list_movements(change.went_out, most) + ".";
  if (!change.moved.empty()) words += " Moved: " + list_movements(change.moved, most) + ".";
  return words;
}

std::string signed_text(const Problem& problem, Decimal change) {
  const std::string amount = io::money_text(problem, std::max(change, -change));
  return change == Decimal() ? amount : (change > Decimal() ? "+" : "−") + amount;
}

}  // namespace stowage::app
