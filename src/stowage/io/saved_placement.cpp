#include "stowage/io/saved_placement.hpp"

#include <algorithm>
#include <map>

#include "stowage/io/cells/typed.hpp"
#include "stowage/io/json/json.hpp"
#include "stowage/io/read.hpp"
#include "stowage/io/table/heading.hpp"
#include "stowage/io/table/outline.hpp"
#include "stowage/io/table/source.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

/// A line of a saved placement. Its unit's number tells apart units of one name.
struct Entry {
  std::string name{};
  std::optional<std::int64_t> unit{};
  std::int64_t warehouse = 0;
  std::int64_t quantity = 1;
};

std::vector<Entry> entries_of_result(std::string_view bytes) {
  Source source;
  const JsonDocument document(open_text(bytes, {}, source));
  std::vector<Entry> entries;
  for (const Json stored : document.root().at("placements").list()) {
    Entry& entry = entries.emplace_back(Entry{.name = stored.at("name").string()});
    if (const auto unit = stored.find("unit")) entry.unit = unit->whole();
    if (const auto warehouse = stored.find("warehouse")) entry.warehouse = warehouse->whole();
    if (const auto quantity = stored.find("quantity")) entry.quantity = quantity->whole();
  }
  return entries;
}

/// The columns of an exported placement; -1 for one that is not there.
struct PlacementColumns {
  int number = -1;
  int name = -1;
  int warehouse = -1;
  int quantity = -1;
};

PlacementColumns columns_under(const Grid& grid, int heading_row) {
  PlacementColumns columns;
  const auto claim = [](int& column, bool fits, Cell cell) {
    if (fits && column < 0) column = cell.column;
  };
  for (const Cell cell : grid.cells(heading_row)) {
    claim(columns.number, cell.text == "No.", cell);
    claim(columns.name, read_heading(cell.text).role == Role::name, cell);
    claim(columns.warehouse, fold(cell.text) == "warehouse", cell);
    claim(columns.quantity, read_heading(cell.text).role == Role::quantity, cell);
  }
  if (columns.name < 0)
    refuse_line(grid.line(heading_row), "a saved placement needs a column of names");
  return columns;
}

/// An exported workbook has other sheets that look much like its placement.
Source open_placement(std::string_view bytes) {
  Source source = open_table(bytes, {});
  const bool is_export = !source.sheets.empty() && source.sheets.front() == "Placement";
  return is_export && source.sheet != 0 ? open_table(bytes, {.sheet = "Placement"})
                                        : std::move(source);
}

std::vector<Entry> entries_of_table(std::string_view bytes, const Problem& problem) {
  const Source source = open_placement(bytes);
  const Grid& grid = source.grid;
  if (grid.rows() == 0) throw InputError("the saved placement is empty");
  const int heading_row = find_outline(grid).heading_row.value_or(0);
  const PlacementColumns columns = columns_under(grid, heading_row);
  std::map<std::string, int, std::less<>> warehouses;
  for (int warehouse = warehouse_count(problem) - 1; warehouse >= 0; --warehouse) {
    warehouses[warehouse_name(problem, warehouse)] = warehouse;
  }
  std::vector<Entry> entries;
  for (int row = heading_row + 1; row < grid.rows(); ++row) {
    const auto quantity = read_typed_quantity(grid.at(row, columns.quantity).text);
    if (!quantity.ok()) refuse_line(grid.line(row), "the quantity " + quantity.error);
    Entry entry{.name = std::string(grid.at(row, columns.name).text), .quantity = quantity.value};
    if (columns.number >= 0)
      entry.unit = read_typed_quantity(grid.at(row, columns.number).text).value - 1;
    const auto warehouse = warehouses.find(grid.at(row, columns.warehouse).text);
    if (warehouse != warehouses.end()) entry.warehouse = warehouse->second;
    entries.push_back(std::move(entry));
  }
  return entries;
}

/// The units of one name, which entries take in order unless their numbers still hold.
struct Namesakes {
  std::vector<int> units{};
  std::size_t taken = 0;

  int take(const Entry& entry) {
    if (entry.unit && std::binary_search(units.begin(), units.end(), *entry.unit))
      return static_cast<int>(*entry.unit);
    return units[std::min(taken++, units.size() - 1)];
  }
};

}  // namespace

SavedPlacement read_placement(std::string_view bytes, const Problem& problem) {
  std::map<std::string, Namesakes> by_name;
  for (int unit = 0; unit < std::ssize(problem.units); ++unit)
    by_name[unit_name(problem, unit)].units.push_back(unit);
  const bool is_result = recognise(bytes) == Format::problem_file;
  constexpr std::int64_t most_pieces = std::int64_t{1} << 40U;
  const int warehouses = warehouse_count(problem);
  SavedPlacement saved;
  std::vector<std::string> missing;
  for (const Entry& entry :
       is_result ? entries_of_result(bytes) : entries_of_table(bytes, problem)) {
    const auto namesakes = by_name.find(entry.name);
    if (namesakes == by_name.end()) {
      missing.push_back(in_quotes(entry.name));
      continue;
    }
    const bool exists = entry.warehouse >= 0 && entry.warehouse < warehouses;
    saved.placement.push_back({namesakes->second.take(entry),
                               exists ? static_cast<int>(entry.warehouse) : 0,
                               std::clamp<std::int64_t>(entry.quantity, 0, most_pieces)});
  }
  normalise(saved.placement);
  if (!missing.empty())
    saved.notices.push_back("In the saved placement but not in the problem: " + some_of(missing) +
                            ".");
  return saved;
}

}  // namespace stowage::io
