#include "stowage/io/table/read_options.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

[[noreturn]] void refuse(std::string_view text, const std::string& wanted) {
  throw InputError(in_quotes(text) + " is not " + wanted);
}

/// Removes "NAME=" from the front of `text`, and gives the name.
std::string take_name(std::string_view& text) {
  const std::size_t equals = text.rfind('=');
  if (equals == std::string_view::npos) return "";
  const std::string_view name = trim(text.substr(0, equals));
  text = trim(text.substr(equals + 1));
  return std::string(name);
}

Decimal positive_number(std::string_view text, std::string_view measure) {
  const Typed<Decimal> typed = read_typed_number(text, measure);
  if (!typed.ok()) throw InputError(typed.error);
  if (typed.value <= Decimal())
    throw InputError("it must be more than zero, not " + in_quotes(text));
  return typed.value;
}

int whole_number(std::string_view text, int least) {
  int number = -1;
  const char* end = std::from_chars(text.data(), text.data() + text.size(), number).ptr;
  if (end != text.data() + text.size() || number < least) {
    refuse(text, "a whole number from " + std::to_string(least) + " up");
  }
  return number;
}

/// The position of `text` among `names`, in any case and with any dashes.
std::size_t position_among(std::span<const std::string_view> names, std::string_view text) {
  const auto letters = [](std::string_view name) { return join(words_of(name), ""); };
  for (std::size_t position = 0; position < names.size(); ++position) {
    if (letters(names[position]) == letters(text)) return position;
  }
  refuse(text, "one of " + join(names, ", "));
}

void set_capacity(ReadOptions& options, std::string_view text) {
  Capacity capacity{.dimension = take_name(text)};
  const auto numeral = split_numeral(text);
  if (numeral && find_measure(numeral->label) != nullptr)
    capacity.measure = symbol_of(numeral->label);
  capacity.amount = positive_number(text, capacity.measure);
  options.capacities.push_back(capacity);
}

void set_column(ReadOptions& options, std::string_view text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos) refuse(text, "of the form ROLE=HEADING, as in value=Price");
  options.columns.push_back({static_cast<Role>(position_among(role_names, text.substr(0, equals))),
                             std::string(trim(text.substr(equals + 1)))});
}

void set_measure(ReadOptions& options, std::string_view text) {
  std::string dimension = take_name(text);
  if (find_measure(text) == nullptr) refuse(text, "a known measure, such as kg, t, lb or m3");
  options.measures.push_back({std::move(dimension), symbol_of(text)});
}

void set_decimal(ReadOptions& options, std::string_view text) {
  if (!is_listed(text, ".|point|dot|,|comma")) refuse(text, "\"point\" or \"comma\"");
  options.decimal_mark = is_listed(text, ",|comma") ? ',' : '.';
}

void set_separator(ReadOptions& options, std::string_view text) {
  const bool is_sign = text.size() == 1 && separator_signs.find(text) != std::string_view::npos;
  options.separator =
      is_sign ? text.front()
              : separator_signs[position_among(separator_names, text == "\\t" ? "tab" : text)];
}

void set_encoding(ReadOptions& options, std::string_view text) {
  const std::string name =
      text.starts_with("cp") ? "windows" + std::string(text.substr(2)) : std::string(text);
  options.encoding = static_cast<Encoding>(position_among(encoding_names, name));
}

void set_skip_bad_rows(ReadOptions& options, std::string_view text) {
  if (!is_listed(text, "true|false")) refuse(text, "true or false");
  options.skip_bad_rows = text == "true";
}

constexpr auto table = std::to_array<ReadOption>({
    {"capacity", "[NAME=]N", true,
     "The capacity of each warehouse. With a name it is that dimension's, and makes a table's "
     "column of that name a dimension.",
     set_capacity},
    {"conditions", "LIST", true, "Storage conditions that each warehouse offers: cold,dry.",
     [](ReadOptions& options, std::string_view text) {
       for (std::string& name : read_typed_conditions(text))
         options.conditions.push_back(std::move(name));
     }},
    {"horizon", "DAYS", false, "The days planned for. With it, turnover and shelf life count.",
     [](ReadOptions& options, std::string_view text) {
       options.horizon = positive_number(text, "days");
     }},
    {"instance", "K", false, "Which problem of an OR-Library file, counted from 1.",
     [](ReadOptions& options, std::string_view text) { options.instance = whole_number(text, 1); }},
    {"sheet", "NAME", false, "Which sheet of a workbook, by name or number.",
     [](ReadOptions& options, std::string_view text) { options.sheet = text; }},
    {"column", "ROLE=HEADING", true,
     "What a column means, by its heading or number. The roles are name, value, weight, "
     "weight-measure, dimension, quantity, group, group-rule, conditions, rule, turnover, "
     "shelf-life, extra and ignore.",
     set_column},
    {"header-line", "N", false, "The line of a table's headings; 0 if it has none.",
     [](ReadOptions& options, std::string_view text) {
       options.header_line = whole_number(text, 0);
     }},
    {"last-line", "N", false, "The last line of a table that is cargo.",
     [](ReadOptions& options, std::string_view text) {
       options.last_line = whole_number(text, 1);
     }},
    {"measure", "[NAME=]MEASURE", true,
     "What a table's bare weights, or a named size, are in: kg, t, lb.", set_measure},
    {"decimal", "point|comma", false, "The decimal mark, which settles numbers such as 1,200.",
     set_decimal},
    {"separator", "NAME", false, "What parts the columns: comma, semicolon, tab, bar or space.",
     set_separator},
    {"encoding", "NAME", false, "One of utf-8, utf-16le, utf-16be, windows-1252 and windows-1251.",
     set_encoding},
    {"skip-bad-rows", "", false, "Read a table's good rows and report the rest.",
     set_skip_bad_rows},
});

}  // namespace

std::span<const ReadOption> read_options() { return table; }

void set_option(ReadOptions& options, std::string_view key, std::string_view text) {
  const auto option = std::find_if(table.begin(), table.end(),
                                   [&](const ReadOption& row) { return row.key == key; });
  if (option == table.end()) throw InputError("unknown reading option " + in_quotes(key));
  try {
    option->set(options, text);
  } catch (const InputError& error) {
    throw InputError(std::string(key) + ": " + error.what());
  }
}

}  // namespace stowage::io
