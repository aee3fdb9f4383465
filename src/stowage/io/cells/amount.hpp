#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "stowage/io/cells/grid.hpp"
#include "stowage/io/cells/typed.hpp"
#include "stowage/io/text/numeral.hpp"

/// The steps from a cell's text to a field's number, which typed cells and tables share.
namespace stowage::io {

/// `numeral`, which was split from `text`, restated in `measure`. Where there is no measure, a
/// currency or a count of pieces may stand beside the number and means nothing.
Typed<Decimal> read_amount(std::string_view text, const std::optional<Numeral>& numeral,
                           char decimal_mark, std::string_view measure);

/// `amount`, which was read from `text`, as a number of pieces.
Typed<std::int64_t> to_quantity(std::string_view text, const Typed<Decimal>& amount);

/// The number in `cell` if a point is decimal, and if a comma is; zeros if there is none. It is
/// close enough to weigh evidence with. `label` is given the measure beside the number.
std::array<double, 2> both_readings(Cell cell, std::string_view* label = nullptr);

/// `amount` × `times` / `over`, rounded to six places. `over` must be above zero.
Typed<Decimal> scaled(const Typed<Decimal>& amount, Decimal times, Decimal over);

/// Whether `text` says "unlimited", in any of the usual ways.
bool says_unlimited(std::string_view text);

}  // namespace stowage::io
