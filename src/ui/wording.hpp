#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "stowage/model/problem.hpp"

/// Small phrases that several panels share.
namespace stowage::ui {

/// "1 unit", "1,200 units".
std::string counted(std::int64_t count, std::string_view noun);

/// With a capital first letter, if that is a Latin one.
std::string capitalised(std::string_view words);

/// "1,200 kg", or the bare number for a dimension without a measure.
std::string amount_text(const Problem& problem, int dimension, Decimal amount);

/// "Weight, kg".
std::string dimension_title(const Problem& problem, int dimension);

}  // namespace stowage::ui
