#include "stowage/io/table/read_options.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/cells/unit_fields.hpp"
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

/// Reads what follows the slash of "value/kg" or "weight/line".
void set_basis(ColumnChoice& choice, std::string_view per) {
  constexpr auto names = std::to_array<std::string_view>({"piece", "line", "carton"});
  const auto name = std::find(names.begin(), names.end(), fold(per));
  const auto numeral = split_numeral(per);
  if (name != names.end()) {
    choice.basis = static_cast<Basis>(name - names.begin() + 1);
  } else if (find_measure(per) != nullptr || (numeral && is_numeric(per))) {
    choice.basis = Basis::rate;
    choice.per = symbol_of(per);
  } else {
    refuse(per, "piece, line, carton, or an amount such as kg or 100");
  }
}

void set_column(ReadOptions& options, std::string_view text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos) refuse(text, "of the form ROLE=HEADING, as in value=Price");
  const std::string_view role = text.substr(0, std::min(equals, text.find('/')));
  std::vector<std::string> names(role_names.begin(), role_names.end() - 1);
  for (const UnitField& field : unit_fields) {
    if (field.version > 1 && field.key != "tags") names.push_back(join(words_of(field.key), "-"));
  }
  const std::size_t position =
      position_among(std::vector<std::string_view>(names.begin(), names.end()), role);
  ColumnChoice choice{.role = std::min(static_cast<Role>(position), Role::field),
                      .column = std::string(trim(text.substr(equals + 1)))};
  if (choice.role == Role::field) choice.field = join(words_of(names[position]), "_");
  if (role.size() < equals) set_basis(choice, trim(text.substr(0, equals).substr(role.size() + 1)));
  options.columns.push_back(std::move(choice));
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
  constexpr auto aliases =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"cp932|sjis", "shift_jis"},
                                                                    {"cp936|gb2312|gb18030", "gbk"},
                                                                    {"cp949", "euc-kr"},
                                                                    {"cp950", "big5"},
                                                                    {"cp866", "ibm866"},
                                                                    {"macroman|mac", "macintosh"}});
  std::string name =
      text.starts_with("cp") ? "windows" + std::string(text.substr(2)) : std::string(text);
  for (const auto& [spellings, known] : aliases) {
    if (is_listed(fold(text), spellings)) name = known;
  }
  options.encoding = static_cast<Encoding>(position_among(encoding_names, name));
}

template <bool ReadOptions::*member>
void set_switch(ReadOptions& options, std::string_view text) {
  if (!is_listed(text, "true|false")) refuse(text, "true or false");
  options.*member = text == "true";
}

void set_totals(ReadOptions& options, std::string_view text) {
  constexpr auto names = std::to_array<std::string_view>({"above", "ignore", "cargo"});
  options.totals = static_cast<TotalsChoice>(position_among(names, text) + 1);
}

void set_merged(ReadOptions& options, std::string_view text) {
  constexpr auto names = std::to_array<std::string_view>({"each", "shared"});
  options.merged = static_cast<Merged>(position_among(names, text));
}

void set_exchange(ReadOptions& options, std::string_view text) {
  std::string currency = take_name(text);
  const Measure* known = find_measure(currency);
  if (!currency.empty() && (known == nullptr || known->kind != Measure::Kind::money))
    refuse(currency, "a known currency, such as EUR or $");
  options.exchange_rates.push_back({std::move(currency), positive_number(text, "")});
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
     "shelf-life, tags, only, stored-in, move-cost, pack-size, cartons, extra and ignore. After a "
     "slash, say what a number is of: weight/line, weight/carton, value/piece or value/kg.",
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
    {"encoding", "NAME", false,
     "The text's encoding, such as utf-8, windows-1252, windows-1250, koi8-r, gbk or shift_jis.",
     set_encoding},
    {"skip-bad-rows", "", false, "Read a table's good rows and report the rest.",
     set_switch<&ReadOptions::skip_bad_rows>},
    {"goal", "NAME", false,
     "For a table without prices: load the most weight or the most pieces, or use the fewest "
     "warehouses. One of value, weight, pieces and fewest.",
     [](ReadOptions& options, std::string_view text) {
       options.goal = static_cast<Goal>(position_among(goal_names, text));
     }},
    {"tags", "", false, "Take columns such as Category, Supplier and Order as tags.",
     set_switch<&ReadOptions::wants_tags>},
    {"totals", "above|ignore|cargo", false,
     "Subtotals stand above their rows; or totals that disagree are ignored, or are cargo.",
     set_totals},
    {"merged", "each|shared", false,
     "Whether a number that is merged down several rows is of each row, or shared by them.",
     set_merged},
    {"exchange", "[CURRENCY=]N", true,
     "What one unit of a currency is worth, for a table that mixes them: EUR=1.08.", set_exchange},
    {"weights-first", "", false, "In a file of bare numbers, weights stand before values.",
     set_switch<&ReadOptions::weights_first>},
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
