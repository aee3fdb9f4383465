#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "stowage/app/document/draft.hpp"

namespace stowage::app {

/// The dimension of `problem` that `name` means, as "Mass" means "weight".
std::optional<int> find_dimension(const Problem& problem, std::string_view name);

/// `amount` in another measure; unchanged if either is not known, and nothing if they do not
/// convert.
std::optional<Decimal> restated(Decimal amount, std::string_view from, std::string_view to);

/// Why the units of `more` cannot join `problem`, as a sentence; empty if they can.
std::string obstacle_to_appending(const Problem& problem, const Problem& more);

/// Adds the units of `more`, in the draft's measures, with the dimensions and extra columns that
/// the draft lacks. `more` has the same warehouses, and its capacities and conditions replace
/// theirs.
void append(Draft& draft, const Problem& more);

}  // namespace stowage::app
