#pragma once

#include <string>
#include <string_view>

#include "stowage/model/problem.hpp"

/// How a plan is put to a planner, in the page and on paper alike.
namespace stowage::io {

/// With two decimals in `currency`: "£370,470.00", "−£5.20" or "CHF 12.00". An amount that this
/// would hide keeps its digits. Without a currency it is the exact number.
std::string money_text(std::string_view currency, Decimal amount);

/// The same in the problem's currency.
std::string money_text(const Problem& problem, Decimal amount);

/// The extra column that holds each unit's code, or -1.
int sku_column(const Problem& problem);

/// Whether nothing has a value and each warehouse that is used costs the same, so that the best
/// plan is the one with the fewest warehouses.
bool counts_warehouses(const Problem& problem);

}  // namespace stowage::io
