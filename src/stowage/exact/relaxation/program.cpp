#include "stowage/exact/relaxation/program.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "stowage/exact/decisions.hpp"
#include "stowage/exact/ranking.hpp"
#include "stowage/exact/rooms.hpp"

namespace stowage::exact {

void Program::add_pool(std::uint64_t warehouses, std::span<const std::int64_t> capacity) {
  pools_.push_back(warehouses);
  room_.insert(room_.end(), capacity.begin(), capacity.end());
}

int Program::add_route(std::uint64_t pools) {
  auto& route = routes_.emplace_back();
  for_each_bit(pools, [&](int pool) { route.push_back(pool * dimensions_); });
  return static_cast<int>(routes_.size()) - 1;
}

void Program::add_decision(std::int64_t pieces) {
  const auto first = static_cast<int>(options_.size());
  decisions_.push_back({first, first, pieces});
  by_openness_.push_back(open_count_);
  position_.push_back(open_count_++);
}

void Program::add_option(Option option) {
  option.decision = static_cast<int>(decisions_.size()) - 1;
  options_.push_back(option);
  ++decisions_.back().end;
}

void Program::commit(int option, std::int64_t pieces) {
  const Option& taken = options_[option];
  for_each_row(taken, [&](int row, std::int64_t size) { room_[row] -= size * pieces; });
  committed_value_ += taken.value * pieces;
  std::int64_t& left = decisions_[taken.decision].pieces;
  if (left == 0) ++open_count_;
  left -= pieces;
  if (left > 0) return;
  const int last = by_openness_[--open_count_];
  std::swap(by_openness_[position_[taken.decision]], by_openness_[open_count_]);
  std::swap(position_[taken.decision], position_[last]);
}

void Program::charge(std::span<const double> prices, std::vector<double>& charges) const {
  std::vector<double> tolls(routes_.size() * dimensions_);
  for (int route = 0; route < std::ssize(routes_); ++route) {
    for (const int first_row : routes_[route]) {
      for (int dimension = 0; dimension < dimensions_; ++dimension) {
        tolls[route * dimensions_ + dimension] += prices[first_row + dimension];
      }
    }
  }
  charges.resize(options_.size());
  for (const int decision : open()) {
    for (int index = decisions_[decision].first; index < decisions_[decision].end; ++index) {
      const Option& option = options_[index];
      if (option.route == 0) continue;
      const double* toll = &tolls[option.route * dimensions_];
      double charge = 0;
      for (int dimension = 0; dimension < dimensions_; ++dimension) {
        charge += toll[dimension] * static_cast<double>(option.size[dimension]);
      }
      charges[index] = charge;
    }
  }
}

std::int64_t Program::sweep_work() const {
  const std::int64_t options_each = std::ssize(options_) / (std::ssize(decisions_) + 1) + 1;
  return 50 + open_count_ * options_each * (3 + dimensions_ / 2);
}

namespace {

void add_pool_of(const Instance& instance, std::uint64_t warehouses, Program& program) {
  std::vector<std::int64_t> capacity(instance.dimensions);
  for (int dimension = 0; dimension < instance.dimensions; ++dimension) {
    capacity[dimension] = pooled_capacity(instance, warehouses, dimension);
  }
  program.add_pool(warehouses, capacity);
}

/// `add_routes(unit, add)` calls `add` with each route that the unit may take.
template <typename AddRoutes>
void add_decisions(const Instance& instance, Program& program, AddRoutes add_routes) {
  for (const Decision& decision : Decisions(instance)) {
    program.add_decision(decision.pieces);
    for (const int unit : decision.units) {
      add_routes(unit, [&](int route) {
        program.add_option({instance.size(unit).data(), instance.values[unit], unit, route});
      });
    }
    if (decision.optional) program.add_option({});
  }
}

/// The sets of homes that units have, the commonest first.
std::vector<std::uint64_t> home_sets(const Instance& instance) {
  std::map<std::uint64_t, double> units_by_homes;
  for (const std::uint64_t homes : instance.homes) ++units_by_homes[homes];
  units_by_homes.erase(0);
  std::vector<std::uint64_t> sets;
  std::vector<double> counts;
  for (const auto& [homes, units] : units_by_homes) {
    sets.push_back(homes);
    counts.push_back(units);
  }
  std::vector<std::uint64_t> ranked;
  for (const int index : rank_descending(counts)) ranked.push_back(sets[index]);
  return ranked;
}

}  // namespace

Program pooled_program(const Instance& instance) {
  const int most_pools = std::clamp(48 / instance.dimensions, 1, 12);
  const std::vector<std::uint64_t> sets = home_sets(instance);
  Program program(instance.dimensions);
  add_pool_of(instance, all_warehouses(instance), program);
  for (const std::uint64_t homes : sets) {
    if (homes != all_warehouses(instance) && std::ssize(program.pools()) < most_pools) {
      add_pool_of(instance, homes, program);
    }
  }
  std::map<std::uint64_t, int> route_by_pools;
  add_decisions(instance, program, [&](int unit, auto add) {
    std::uint64_t pools = 0;
    for (std::size_t pool = 0; pool < program.pools().size(); ++pool) {
      if ((instance.homes[unit] & ~program.pools()[pool]) == 0) pools |= std::uint64_t{1} << pool;
    }
    int& route = route_by_pools[pools];
    if (route == 0) route = program.add_route(pools);
    add(route);
  });
  return program;
}

Program separate_program(const Instance& instance) {
  Program program(instance.dimensions);
  for (int warehouse = 0; warehouse < instance.warehouses; ++warehouse) {
    add_pool_of(instance, std::uint64_t{1} << warehouse, program);
    program.add_route(std::uint64_t{1} << warehouse);
  }
  add_decisions(instance, program, [&](int unit, auto add) {
    for_each_bit(instance.homes[unit], [&](int warehouse) { add(warehouse + 1); });
  });
  return program;
}

bool can_separate(const Instance& instance) {
  const std::int64_t rows = instance.warehouses * instance.dimensions;
  const std::int64_t iteration = rows * (instance.units + rows);
  return instance.warehouses == 1 || rows * iteration <= 5'000'000;
}

}  // namespace stowage::exact
