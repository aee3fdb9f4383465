#include "stowage/app/what_if/difference.hpp"

#include <algorithm>

namespace stowage::app {

Difference difference(const Answer& before, const Answer& after) {
  Difference found{.gain = after.result.value - before.result.value};
  const std::vector<int> match = match_units(*before.problem, *after.problem);
  std::vector<std::int64_t> gained = after.pieces;
  for (int unit = 0; unit < std::ssize(match); ++unit) {
    const std::int64_t kept = match[unit] < 0 ? 0 : after.pieces[match[unit]];
    if (match[unit] >= 0) gained[match[unit]] -= before.pieces[unit];
    if (before.pieces[unit] > kept) {
      found.went_out.push_back({unit_name(*before.problem, unit), before.pieces[unit] - kept});
    }
  }
  for (int unit = 0; unit < std::ssize(gained); ++unit) {
    if (gained[unit] > 0) found.came_in.push_back({unit_name(*after.problem, unit), gained[unit]});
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

std::string signed_text(Decimal change) {
  if (change == Decimal()) return "0";
  return change > Decimal() ? "+" + change.grouped() : "−" + (-change).grouped();
}

}  // namespace stowage::app
