#include <algorithm>

#include "io/lists.hpp"
#include "stowage/io/export/sheet.hpp"
#include "stowage/io/saved_placement.hpp"
#include "stowage/io/table/source.hpp"
#include "stowage/io/write.hpp"

namespace stowage::testing {
namespace {

using io::FileType;

Problem problem_with_awkward_texts() {
  Problem problem{.measures = {{"weight", "kg"}},
                  .warehouses = {{.capacity = {Decimal(1000)}}},
                  .extra_columns = {"=Note"}};
  for (const std::string text :
       {"=1+1",       "+1",           "-",     "@SUM(A1)", "'=1",          "'",
        "'quoted'",   "=\"x\"",       "\tTab", " padded ", "a,b;c|d\te",   "\"",
        "two\nlines", "two\r\nlines", "007",   "1,200",    "<b>&amp;</b>", "%s ## _x0041_",
        "貨物 🚚",     "bell\x07",     "#1",    "Name",     "Total"}) {
    problem.units.push_back({.name = text,
                             .value = Decimal(2),
                             .size = {decimal("1.125")},
                             .group = text,
                             .needs = {text},
                             .extras = {text}});
  }
  return problem;
}

Result everything_in(const Problem& problem) {
  Result result{.status = Status::optimal, .method = "greedy", .stop = Stop::proved};
  for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
    result.placement.push_back({unit, 0, 1});
    result.value += problem.units[unit].value;
  }
  return result;
}

}  // namespace

TEST_CASE("any text survives export and import unchanged") {
  const Problem problem = problem_with_awkward_texts();
  for (const FileType type : {FileType::csv, FileType::tsv, FileType::xlsx}) {
    CAPTURE(std::string(io::extension_of(type)));
    CHECK(read_table(io::write_problem(type, problem)).problem == problem);
    CHECK(cargo_of(read_table(io::write_placement(type, problem, everything_in(problem)))) ==
          cargo_of({problem}));
  }
}

TEST_CASE("every field of a unit survives an exported cargo list") {
  Random random(2);
  for (int round = 0; round < 60; ++round) {
    Problem problem = mixed_problem(random);
    io::ReadOptions options;
    for (const std::string& dimension : problem.dimensions)
      options.capacities.push_back({dimension, Decimal(9)});
    for (Unit& unit : problem.units) {
      unit.name = "Crate";
      unit.size[0] += decimal("0.001");
    }
    problem.units[0].value = decimal("123456789012.123456");
    problem.units[0].group = "road";
    const Problem read =
        io::read(io::write_problem(static_cast<FileType>(1 + round % 3), problem), options).problem;
    REQUIRE(read.units == problem.units);
    REQUIRE(read.dimensions == problem.dimensions);
    REQUIRE(read.groups == problem.groups);
  }
}

TEST_CASE("the fields of version 2 survive an exported cargo list") {
  Random random(7);
  for (int round = 0; round < 60; ++round) {
    Problem problem = ruled_problem(random);
    for (Unit& unit : problem.units) {
      unit.size[0] += decimal("0.001");
      unit.value = std::max(unit.value, -unit.value);  // A table takes no negative value.
      std::erase_if(unit.at, [](const auto& there) { return there.second == Override(); });
    }
    io::Sheet warehouses{.rows = {{"Name", "Count"}}};
    for (const std::string& dimension : problem.dimensions)
      warehouses.rows[0].emplace_back(dimension);
    for (const Warehouse& warehouse : problem.warehouses) {
      auto& row = warehouses.rows.emplace_back();
      row = {warehouse.name, Decimal(warehouse.count)};
      row.insert(row.end(), warehouse.capacity.begin(), warehouse.capacity.end());
    }
    const std::string list = io::write_problem(static_cast<FileType>(1 + round % 3), problem);
    CAPTURE(problem);
    const Problem read =
        io::read(list, {.warehouse_table = io::write_delimited(warehouses, ',')}).problem;
    REQUIRE(read.units == problem.units);
  }
}

TEST_CASE("an extra column that is headed like a field is read back as an extra") {
  Problem problem = plain_problem("1000", {{"5", "1"}, {"7", "2"}});
  problem.extra_columns = {"Group", "Weight", "Tags", "Name"};
  for (Unit& unit : problem.units) unit.extras = {"north", "3", "red", "x"};
  for (const FileType type : {FileType::csv, FileType::xlsx}) {
    CHECK(read_table(io::write_problem(type, problem)).problem == problem);
  }
}

TEST_CASE("a group or a need that is named by a dash is not read back as blank") {
  for (const std::string dash : {"-", "–", "—"}) {
    Problem problem = plain_problem("1000", {{"5", "1"}, {"7", "2"}});
    problem.units[0].group = dash;
    problem.units[1].needs = {dash};
    for (const FileType type : {FileType::csv, FileType::xlsx}) {
      CHECK(read_table(io::write_problem(type, problem)).problem.units == problem.units);
    }
  }
}

TEST_CASE("a workbook holds only the names and texts that a spreadsheet takes") {
  const std::string long_name = repeated("x", 30) + "🚚";
  std::vector<io::Sheet> sheets;
  for (const std::string& name :
       std::vector<std::string>{"a/b", "A:B", "'_x0041_'", "History", long_name, long_name}) {
    sheets.push_back({name, {{"Text"}, {repeated("é", 32'766) + "🚚"}}});
  }
  const io::Source source = io::open_table(io::write_workbook(sheets), {.sheet = "1"});
  CHECK(source.sheets == std::vector<std::string>{"a-b", "A-B (2)", "-_x0041_-", "History (2)",
                                                  repeated("x", 30), repeated("x", 27) + " (2)"});
  CHECK(source.grid.at(1, 0).text.size() == repeated("é", 32'766).size());
}

TEST_CASE("a CSV export has a byte-order mark, and no cell that a spreadsheet would run") {
  Problem problem = plain_problem("10", {{"5", "1.5"}, {"7", "2"}});
  problem.units[0].name = "=cmd|'/c calc'!A1";
  CHECK(io::write_placement(FileType::csv, problem, everything_in(problem)) ==
        "\xEF\xBB\xBFNo.,Name,Warehouse,Quantity,Weight,Value\r\n1,\"'=cmd|'/c "
        "calc'!A1\",Warehouse,1,1.5,5\r\n2,B,Warehouse,1,2,7\r\n");
}

TEST_CASE(
    "the report lists the chosen units, the capacity, the placed totals and those of all units") {
  const Problem problem = plain_problem("1500", {{"5", "1200.5"}, {"7", "900"}});
  const Result result{.status = Status::feasible,
                      .placement = {{0, 0, 1}},
                      .value = Decimal(5),
                      .bound = Decimal(10),
                      .method = "greedy",
                      .stop = Stop::finished,
                      .seconds = 0.25};
  CHECK(io::write_placement(FileType::txt, problem, result) ==
        "Unit          Weight  Value\n"
        "---------------------------\n"
        "A            1,200.5      5\n"
        "---------------------------\n"
        "Placed       1,200.5      5\n"
        "Capacity       1,500\n"
        "All 2 units  2,100.5     12\n"
        "\n"
        "Left out  Pieces  Total value\n"
        "-----------------------------\n"
        "B              1            7\n"
        "\n"
        "Value 5, at most 50% from the best possible\n"
        "Left out     1 piece, worth 7\n"
        "Full         80% by weight\n"
        "Upper bound  10\n"
        "Method       greedy\n"
        "Stopped      the method finished\n"
        "Time         0.25 s\n");
}

TEST_CASE("users' text is only text in a report") {
  Problem problem = plain_problem("10", {{"5", "1"}});
  problem.name = problem.units[0].name = problem.dimensions[0] = "<script>\x1B[2J";
  const std::string html = io::write_placement(FileType::html, problem, everything_in(problem));
  CHECK(html == Mentions{"<td>&lt;script&gt;"});
  CHECK(html.find("<script") == std::string::npos);
  CHECK(io::write_placement(FileType::txt, problem, everything_in(problem)).find('\x1B') ==
        std::string::npos);
}

TEST_CASE("a saved placement is found again by name in a changed problem") {
  Problem before = plain_problem("10", {{"1", "1"}, {"2", "2"}, {"3", "3"}, {"4", "4"}});
  before.warehouses = {{"North", {Decimal(9)}}, {"South", {Decimal(9)}}};
  before.units[1].name = "A";
  const Result result{.status = Status::feasible, .placement = {{1, 1, 2}, {2, 0, 1}, {3, 0, 1}}};
  Problem after = before;
  after.units.erase(after.units.begin() + 2);
  for (const FileType type : {FileType::json, FileType::csv, FileType::tsv, FileType::xlsx}) {
    const io::SavedPlacement saved =
        io::read_placement(io::write_placement(type, before, result), after);
    CHECK(saved.placement == Placement{{1, 1, 2}, {2, 0, 1}});
    CHECK(saved.notices.at(0) == Mentions{"\"C\""});
  }
}

TEST_CASE("a file's type is told by its extension") {
  CHECK(io::file_type_of("Monday.v2.XLSX") == FileType::xlsx);
  CHECK(refusal_of([] { io::file_type_of("list.xls"); }) == Mentions{".xlsx"});
  CHECK(refusal_of([] { io::write_problem(FileType::html, {}); }) ==
        Mentions{"cannot be written as .html"});
}

}  // namespace stowage::testing
