#include "stowage/model/stock.hpp"

#include <algorithm>
#include <map>

#include "stowage/model/names.hpp"

namespace stowage {
namespace {

bool continues_lot(const Unit& unit, const Unit& next) {
  if (unit.stored_in.empty() || unit.name.empty() || unit.name != next.name) return false;
  Unit alike = next;
  alike.quantity = unit.quantity;
  alike.stored_in = unit.stored_in;
  alike.move_cost = unit.move_cost;
  return alike == unit;
}

/// By unit, the warehouse that holds it now, or `Transfer::outside`.
std::vector<int> stock_places(const Problem& problem) {
  const Names names(problem);
  const std::vector<int> entries = warehouse_entries(problem);
  std::vector<int> places(problem.units.size(), Transfer::outside);
  for (std::size_t index = 0; index < places.size(); ++index) {
    const std::string& name = problem.units[index].stored_in;
    if (name.empty()) continue;
    const auto first = std::lower_bound(entries.begin(), entries.end(), names.warehouses(name)[0]);
    places[index] = static_cast<int>(first - entries.begin());
  }
  return places;
}

}  // namespace

int end_of_lot(const Problem& problem, int first) {
  const std::vector<Unit>& units = problem.units;
  int end = first + 1;
  while (end < std::ssize(units) && continues_lot(units[end - 1], units[end])) ++end;
  return end;
}

bool is_off_the_list(const Unit& unit) {
  return unit.rule == Rule::never && unit.name.ends_with(off_the_list_mark);
}

Placement with_stock_first(const Problem& problem, const Placement& plan) {
  const std::vector<int> places = stock_places(problem);
  std::vector<std::int64_t> taken(places.size());
  Placement dealt;
  auto stored = plan.begin();
  for (int first = 0, end = 0; first < std::ssize(places); first = end) {
    end = end_of_lot(problem, first);
    std::map<int, std::int64_t> wanted;
    for (; stored != plan.end() && stored->unit < end; ++stored) {
      wanted[stored->warehouse] += stored->quantity;
    }
    const auto take = [&](int unit, int warehouse) {
      const std::int64_t pieces =
          std::min(wanted[warehouse], problem.units[unit].quantity - taken[unit]);
      if (pieces > 0) dealt.push_back({unit, warehouse, pieces});
      wanted[warehouse] -= pieces;
      taken[unit] += pieces;
    };
    for (int unit = first; unit < end; ++unit) {
      if (wanted.contains(places[unit])) take(unit, places[unit]);
    }
    // Only the last row of a lot can be new.
    for (int unit = first; unit < end; ++unit) {
      for (const auto& place : wanted) take(unit, place.first);
    }
  }
  normalise(dealt);
  return dealt;
}

std::vector<Transfer> transfers_of(const Problem& problem, const Placement& plan) {
  const std::vector<int> places = stock_places(problem);
  std::vector<Transfer> transfers;
  for (const auto& [unit, warehouse, pieces] : plan) {
    transfers.push_back({unit, pieces, places[unit], warehouse});
  }
  const auto stored = pieces_by_unit(plan, static_cast<int>(places.size()));
  for (int unit = 0; unit < std::ssize(places); ++unit) {
    const std::int64_t leaving = problem.units[unit].quantity - stored[unit];
    if (places[unit] != Transfer::outside && leaving > 0)
      transfers.push_back({unit, leaving, places[unit]});
  }
  return transfers;
}

std::vector<LeftOut> left_out_of(const Problem& problem, const Placement& plan) {
  const auto stored = pieces_by_unit(plan, static_cast<int>(problem.units.size()));
  std::vector<LeftOut> lots;
  for (int first = 0, end = 0; first < std::ssize(stored); first = end) {
    end = end_of_lot(problem, first);
    LeftOut lot;
    for (int unit = first; unit < end; ++unit) {
      const std::int64_t quantity = problem.units[unit].quantity;
      const std::int64_t left = (quantity == unlimited ? unit == first : quantity) - stored[unit];
      lot.offered += std::min(quantity, unlimited - lot.offered);
      if (left <= 0) continue;
      lot.unit = unit;
      lot.pieces += left;
    }
    if (lot.pieces > 0 && !is_off_the_list(problem.units[first])) lots.push_back(lot);
  }
  return lots;
}

}  // namespace stowage
