#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "stowage/model/result.hpp"

namespace stowage {

using Demand = Clash::Member;

/// Everything in `problem` that can stand in the way of a placement. Those that a person would
/// sooner see left out of a clash come first: small pins before large ones, and capacities last.
std::vector<Demand> demands_of(const Problem& problem);

/// `problem` with only these of its demands, and with nothing to gain, so that any placement is as
/// good as any other.
Problem with_only(const Problem& problem, std::span<const Demand> demands);

/// Whether the demand has a limit that can give.
bool can_give(const Problem& problem, const Demand& demand);
/// Widens that limit by `amount`.
void give(Problem& problem, const Demand& demand, Decimal amount);

/// Gives each member its `text`.
void put_into_words(const Problem& problem, Clash& clash);
/// The whole clash in a few sentences.
std::string clash_text(const Problem& problem, const Clash& clash);

}  // namespace stowage
