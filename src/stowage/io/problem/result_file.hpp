#pragma once

#include <string>
#include <string_view>

#include "stowage/io/json/json.hpp"
#include "stowage/model/problem.hpp"
#include "stowage/model/result.hpp"

namespace stowage::io {

/// The object that `--json` prints, with exact decimals and no final line break. Without a
/// placement, `value` is null; `reason` is there only when there is one.
std::string write_result(const Problem& problem, const Result& result);

/// Reads back what `write_result` wrote. Throws InputError.
Result read_result(std::string_view text);

/// The same for a result that is part of a larger JSON text.
Result read_result(Json file);

}  // namespace stowage::io
