#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "stowage/io/cells/grid.hpp"
#include "stowage/io/text/quoting.hpp"

/// CSV, TSV and pasted cells.
namespace stowage::io {

/// Those that are tried, the likeliest to be meant first where several split a text alike.
inline constexpr std::string_view separators = "\t;|,";

/// The separator that a `sep=` line names, or else the one that makes the best table of `text`.
char detect_separator(std::string_view text);

/// Whether `text` makes a better table as columns lined up with spaces than split at `separator`.
bool is_aligned(std::string_view text, char separator);

/// Throws InputError for a quote that is never closed, and beyond the limits.
Grid read_delimited(std::string_view text, char separator);

/// People put a dash where a cell does not apply.
bool is_dash(std::string_view text);

/// Whether `text` must be marked as text: a spreadsheet would run it as a formula, or reading it
/// back would change it. In delimited text the mark is an apostrophe before it.
bool needs_text_mark(std::string_view text);

}  // namespace stowage::io
