#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "stowage/io/table/role.hpp"
#include "stowage/io/text/encoding.hpp"
#include "stowage/model/decimal.hpp"

namespace stowage::io {

/// The separators that can be asked for, and their names in the same order.
inline constexpr std::string_view separator_signs = ",;\t| ";
inline constexpr auto separator_names =
    std::to_array<std::string_view>({"comma", "semicolon", "tab", "bar", "space"});

/// The capacity of every warehouse in one dimension.
struct Capacity {
  std::string dimension{};  ///< Empty for the only dimension, or else the weight.
  Decimal amount{};
  std::string measure{};  ///< "t" of "20 t"; empty for the dimension's own.
};

/// What the bare numbers of one dimension are in.
struct MeasureChoice {
  std::string dimension{};  ///< Empty for the weight.
  std::string measure{};
};

/// The role that the user gave to a column of a table.
struct ColumnChoice {
  Role role = Role::extra;
  std::string column{};  ///< Its heading, or its number counted from 1: "3" or "#3".
  Basis basis = Basis::unstated;
  std::string per{};    ///< For a rate: "kg", "100 kg" or "100".
  std::string field{};  ///< For `Role::field`, its key in a problem file: "stored_in".
};

/// What to aim for with a table. All but `value` need no prices, and use none.
enum class Goal : std::uint8_t {
  value,
  weight,  ///< A piece is worth its weight, or else its first size.
  pieces,  ///< A piece is worth 1.
  fewest   ///< A piece is worth 0 and must be stored, so that only the warehouses count.
};

/// In the order of `Goal`.
inline constexpr auto goal_names =
    std::to_array<std::string_view>({"value", "weight", "pieces", "fewest"});

/// What to make of rows of sums, where the table does not show it.
enum class TotalsChoice : std::uint8_t {
  found,
  above,   ///< A row that adds up those under it is their subtotal.
  ignore,  ///< Totals that disagree are dropped, and all other rows are cargo.
  cargo    ///< Rows that are named like totals but add up nothing are cargo.
};

/// What a number that is merged down several rows is of.
enum class Merged : std::uint8_t { each, shared };

/// What one unit of a currency is worth in the list's own.
struct ExchangeRate {
  std::string currency{};  ///< Empty for all that have no other rate.
  Decimal rate{};
};

/// What a file cannot say for itself. Whatever is not given is found from the content.
struct ReadOptions {
  std::vector<Capacity> capacities{};
  std::vector<std::string> conditions{};  ///< Offered by every warehouse.
  std::optional<Decimal> horizon{};
  std::optional<int> instance{};  ///< Counted from 1.
  std::string sheet{};            ///< Its name, or its number counted from 1.
  std::vector<ColumnChoice> columns{};
  std::optional<int> header_line{};  ///< Counted from 1; 0 for a table without headings.
  std::optional<int> last_line{};
  std::vector<MeasureChoice> measures{};
  std::optional<char> decimal_mark{};
  std::optional<char> separator{};
  std::optional<Encoding> encoding{};
  bool skip_bad_rows = false;
  Goal goal = Goal::value;
  /// The bytes of a table of warehouses, which replace those of the file.
  std::string warehouse_table{};
  /// Whether columns such as "Category" and "Supplier" give tags, beside being kept for export.
  bool wants_tags = false;
  /// The tags that rules name. A column that holds one of them gives tags, whatever its heading.
  std::vector<std::string> named_tags{};
  TotalsChoice totals = TotalsChoice::found;
  std::optional<Merged> merged{};
  std::vector<ExchangeRate> exchange_rates{};
  /// Whether the caller has named warehouses of its own, for columns such as "Stored in" to name.
  bool has_named_warehouses = false;
  bool weights_first = false;  ///< In a file of bare numbers.
};

/// One row of the table from which flags, JavaScript options and help are made.
struct ReadOption {
  std::string_view key;       ///< "skip-bad-rows": the flag without its dashes.
  std::string_view argument;  ///< "[NAME=]N"; empty for a switch, which takes "true" or "false".
  bool repeats;
  std::string_view help;
  void (*set)(ReadOptions& options, std::string_view text);
};

std::span<const ReadOption> read_options();

/// Sets an option from text. Throws InputError naming an unknown key or a bad value.
void set_option(ReadOptions& options, std::string_view key, std::string_view text);

}  // namespace stowage::io
