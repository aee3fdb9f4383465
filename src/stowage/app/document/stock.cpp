#include "stowage/app/document/stock.hpp"

#include <algorithm>
#include <map>
#include <string_view>
#include <utility>

#include "stowage/app/document/references.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::app {
namespace {

constexpr std::string_view off_the_list_mark = " (off the list)";

/// Stock lies in one warehouse, so those that are alike become entries of their own.
void write_out_warehouses(Problem& problem) {
  const std::vector<int> entries = warehouse_entries(problem);
  std::vector<Warehouse> all = written_out(problem);
  std::vector<std::vector<std::string>> names(problem.warehouses.size());
  for (std::size_t index = 0; index < all.size(); ++index) {
    names[entries[index]].push_back(all[index].name);
  }
  for (std::size_t entry = 0; entry < names.size(); ++entry) {
    const Warehouse& warehouse = problem.warehouses[entry];
    if (warehouse.count > 1) redirect_warehouse(problem, warehouse.name, names[entry]);
  }
  problem.warehouses = std::move(all);
}

/// Whether `next` is a further row of the lot that the stock row `unit` belongs to.
bool continues_lot(const Unit& unit, Unit next) {
  next.quantity = unit.quantity;
  next.stored_in = unit.stored_in;
  next.move_cost = unit.move_cost;
  return !unit.stored_in.empty() && !unit.name.empty() && next == unit;
}

void add_lot(AcceptedStock& accepted, Unit lot, const std::map<int, std::int64_t>& pieces_in,
             const std::optional<Decimal>& move_cost) {
  std::vector<Unit>& units = accepted.problem.units;
  for (const auto& [warehouse, pieces] : pieces_in) {
    accepted.plan.push_back({static_cast<int>(units.size()), warehouse, pieces});
    Unit& stock = units.emplace_back(lot);
    stock.quantity = pieces;
    stock.stored_in = accepted.problem.warehouses[warehouse].name;
    if (!move_cost || stock.move_cost <= Decimal()) stock.move_cost = move_cost;
    if (lot.quantity != unlimited) lot.quantity -= pieces;
  }
  lot.stored_in.clear();
  lot.move_cost.reset();
  if (lot.quantity > 0 || pieces_in.empty()) units.push_back(std::move(lot));
}

}  // namespace

AcceptedStock accept_as_stock(const Problem& problem, const Placement& plan,
                              const std::optional<Decimal>& move_cost) {
  AcceptedStock accepted{problem};
  write_out_warehouses(accepted.problem);
  const std::vector<Unit> units = std::exchange(accepted.problem.units, {});
  auto stored = plan.begin();
  for (int next = 0; next < std::ssize(units);) {
    Unit lot = units[next++];
    for (; next < std::ssize(units) && continues_lot(units[next - 1], units[next]); ++next) {
      const std::int64_t more = units[next].quantity;
      lot.quantity = more == unlimited ? unlimited : lot.quantity + more;
    }
    std::map<int, std::int64_t> pieces_in;
    for (; stored != plan.end() && stored->unit < next; ++stored) {
      pieces_in[stored->warehouse] += stored->quantity;
    }
    if (!is_off_the_list(lot)) add_lot(accepted, std::move(lot), pieces_in, move_cost);
  }
  return accepted;
}

Unit off_the_list(Unit stock) {
  if (!is_off_the_list(stock)) stock.name += off_the_list_mark;
  stock.rule = Rule::never;
  stock.move_cost = Decimal();
  stock.tags.clear();
  stock.group.clear();
  return stock;
}

bool is_off_the_list(const Unit& unit) {
  return unit.rule == Rule::never && unit.name.ends_with(off_the_list_mark);
}

bool has_stock(const Problem& problem) {
  return std::any_of(problem.units.begin(), problem.units.end(),
                     [](const Unit& unit) { return !unit.stored_in.empty(); });
}

std::vector<Transfer> transfers_of(const Problem& problem, const Placement& plan) {
  std::map<std::string, int> by_name;
  for (const Warehouse& warehouse : written_out(problem)) {
    by_name.try_emplace(warehouse.name, static_cast<int>(by_name.size()));
  }
  const auto home_of = [&](const Unit& unit) {
    if (unit.stored_in.empty()) return Transfer::outside;
    if (by_name.contains(unit.stored_in)) return by_name.at(unit.stored_in);
    for (const auto& [name, warehouse] : by_name) {
      if (same_word(name, unit.stored_in)) return warehouse;
    }
    return Transfer::outside;
  };
  std::vector<Transfer> transfers;
  for (const Stored& stored : plan) {
    const int home = home_of(problem.units[stored.unit]);
    if (home != stored.warehouse) {
      transfers.push_back({stored.unit, stored.quantity, home, stored.warehouse});
    }
  }
  std::stable_partition(transfers.begin(), transfers.end(), [](const Transfer& transfer) {
    return transfer.from == Transfer::outside;
  });
  const auto pieces = pieces_by_unit(plan, static_cast<int>(problem.units.size()));
  for (int index = 0; index < std::ssize(pieces); ++index) {
    const Unit& unit = problem.units[index];
    if (unit.stored_in.empty() || pieces[index] == unit.quantity) continue;
    transfers.push_back({index, unit.quantity - pieces[index], home_of(unit)});
  }
  return transfers;
}

}  // namespace stowage::app
