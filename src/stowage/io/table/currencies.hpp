#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "stowage/io/table/proposal.hpp"

namespace stowage::io {

/// Finds the currency of the value column, and asks if it has several.
void settle_currency(Column& value, Proposal& proposal, const Grid& grid,
                     const ReadOptions& options);

/// What the user gave as the worth of one unit of the currency spelt `label`.
std::optional<Decimal> exchange_rate(std::string_view label, const ReadOptions& options);

}  // namespace stowage::io
