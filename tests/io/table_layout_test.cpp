#include "io/lists.hpp"

namespace stowage::testing {
namespace {

const std::string three = "name,weight,value\nA,1,10\nB,2,25\nC,4,30\n";
const std::string three_read = "A 1 10; B 2 25; C 4 30";

}  // namespace

TEST_CASE(
    "a title, blank rows and columns, repeated headings and notes are passed over and reported") {
  const io::Reading reading = read_table(
      "Arrivals; week "
      "12\nPrinted,2024\n\n,name,,weight,value,\n,A,,1,10,\n,,,,,\n,B,,2,25,\n,name,,weight,value,"
      "\n"
      ",C,,4,30,\n\nPrices exclude tax\n");
  CHECK(reading.problem == read_table(three).problem);
  CHECK(notices_of(reading) == Mentions{"Skipped 2 lines above the table"});
  CHECK(notices_of(reading) == Mentions{"lines 8, 11."});
}

TEST_CASE("a row of dashes under the headings is no bad row") {
  CHECK(cargo_of(read_table("| name | weight | value |\n|---|--:|--:|\n| A | 1 | 10 |\n")) ==
        "A 1 10");
}

TEST_CASE("groups that differ only in case are pointed out") {
  CHECK(notices_of(read_table("weight,value,group\n1,2,Rail\n3,4,rail")) ==
        Mentions{"count as two groups"});
}

TEST_CASE("a totals row is reported and never taken as cargo") {
  for (const std::string totals :
       {"Total,7,65", "ИТОГО:,7,65", "Summe,,65", ",7,65", "Grand total (3 items),7,65",
        "Total for Monday,7,65", "Total,7,65\nAverage,2.3,21.7\nChecked by Stores"}) {
    CAPTURE(totals);
    const io::Reading reading = read_table(three + totals);
    CHECK(cargo_of(reading) == three_read);
    CHECK(notices_of(reading) == Mentions{"Totals, not cargo: line"});
  }
  CHECK(
      cargo_of(read_table(
          "name,weight,value\nA,1,10\nB,2,25\nSubtotal,3,35\nC,4,30\nSubtotal,4,30\nTotal,7,65")) ==
      three_read);
  CHECK(cargo_of(read_table("name,qty,weight,value\nA,2,1,10\nB,3,2,25\n,5,8,95")) ==
        "A 1 10; B 2 25");
}

TEST_CASE("cargo that only resembles totals stays cargo") {
  CHECK(cargo_of(read_table(three + "Total Quartz oil,5,40")) ==
        three_read + "; Total Quartz oil 5 40");
  CHECK(cargo_of(read_table("name,weight,value\nTotal,9,9\nA,1,10")) == "Total 9 9; A 1 10");
  CHECK(notices_of(read_table("name,weight,value\nTotal,9,9\nA,1,10")) ==
        Mentions{"named like totals: line 2"});
  CHECK(cargo_of(read_table(three + "D,7,65")) == three_read + "; D 7 65");
  CHECK(read_table("weight,value\n1,10\n2,20\n3,30").problem.units.size() == 3);
}

TEST_CASE("a last row of sums in a list without names is asked about") {
  const std::string text = "weight,value\n1,10\n2,25\n4,30\n7,65";
  CHECK(table_refusal(text) == Mentions{"--last-line 4 (Totals) or --last-line 5 (Cargo)"});
  CHECK(read_table(text, {{"last-line", "4"}}).problem.units.size() == 3);
  CHECK(read_table(text, {{"last-line", "5"}}).problem.units.size() == 4);
}

TEST_CASE("an extra column is kept for export, and is a dimension only when given a capacity") {
  const std::string text = "SKU,Item,Объём (м3),Loading time,Weight,Price\n007,A,0.5,12,1,10\n";
  const Problem plain = read_table(text).problem;
  CHECK(plain.dimensions == std::vector<std::string>{"weight"});
  CHECK(plain.extra_columns == std::vector<std::string>{"SKU", "Объём (м3)", "Loading time"});
  CHECK(plain.units[0].extras == std::vector<std::string>{"007", "0.5", "12"});
  const io::Reading limited =
      read_table(text, {{"capacity", "loading time=60"}, {"capacity", "volume=4"}});
  CHECK(limited.problem.dimensions == std::vector<std::string>{"weight", "loading time", "volume"});
  CHECK(limited.problem.warehouses[0].capacity ==
        std::vector{Decimal(1000), Decimal(60), Decimal(4)});
  CHECK(cargo_of(limited) == "A 1 12 0.5 10");
  CHECK(refusal_of([&] { io::read(text); }) == Mentions{"--capacity N"});
}

TEST_CASE("quantity, group, conditions, rule, turnover and shelf life have columns") {
  const io::Reading reading = read_table(
      "name,weight,value,Qty,Group,Conditions,Rule,Turnover,Shelf life (weeks)\n"
      "A,1,10,3,rail,\"cold, dry\",MUST,2.5,2\nB,1,10,unlimited,-,,,,\nC,1,10,,,,never,,5 days\n",
      {{"conditions", "cold"}});
  const auto& units = reading.problem.units;
  CHECK(units[0] == Unit{"A",
                         Decimal(10),
                         {Decimal(1)},
                         3,
                         "rail",
                         {"cold", "dry"},
                         Rule::must,
                         decimal("2.5"),
                         Decimal(14)});
  CHECK(units[1] == Unit{"B", Decimal(10), {Decimal(1)}, unlimited});
  CHECK(units[2] == Unit{.name = "C",
                         .value = Decimal(10),
                         .size = {Decimal(1)},
                         .rule = Rule::never,
                         .shelf_life = Decimal(5)});
  CHECK(notices_of(reading) == Mentions{"need \"dry\""});
}

TEST_CASE("a column's role is asked about, never guessed") {
  const std::string two_values = "name,weight,Price,Unit cost\nA,1,10,7\n";
  CHECK(table_refusal(two_values) ==
        Mentions{"--column value=Price or --column \"value=Unit cost\""});
  CHECK(cargo_of(read_table(two_values, {{"column", "value=unit cost"}})) == "A 1 7");
  CHECK(table_refusal("name,weight,value,value\nA,1,2,3") == Mentions{"--column value=#3"});
  CHECK(table_refusal("name,weight,Price per month\nA,1,2") ==
        Mentions{"No heading names the value"});
  CHECK(table_refusal("name,weight,qty,Total value\nA,1,2,6") == Mentions{"of a whole line"});
  CHECK(cargo_of(read_table("name,weight,qty,Price,Total value\nA,1,2,3,6")) == "A 1 3");
  CHECK(table_refusal(three, {{"column", "value=Cost"}}) == Mentions{"no column is \"Cost\""});
}

TEST_CASE("a table without headings asks which column is the weight") {
  const std::string text = "A\t10\t1\nB\t25\t2\n";
  CHECK(table_refusal(text) == Mentions{"--column weight=#2 (Column 2) or --column weight=#3"});
  CHECK(cargo_of(read_table(text, {{"column", "weight=3"}})) == "A 1 10; B 2 25");
}

TEST_CASE("all bad rows are listed by line and cause, and can be skipped") {
  const std::string text = three + "D,abc,1\nE,0,1\nF,,1\nG,1,-1\nH,12,5,100\nI\n";
  CHECK(
      table_refusal(text) ==
      "line 5: the weight \"abc\" is not a number\n"
      "line 6: the weight must be more than zero\n"
      "line 7: the weight is missing\n"
      "line 8: the value must not be negative\n"
      "line 9: it has 4 cells under 3 headings; put quotes around a cell that holds the separator\n"
      "line 10: the weight is missing\n"
      "Mend them, or read the 3 good rows alone with --skip-bad-rows");
  const io::Reading reading = read_table(text, {{"skip-bad-rows", "true"}});
  CHECK(cargo_of(reading) == three_read);
  CHECK(notices_of(reading) == Mentions{"Skipped 6 bad rows"});
  CHECK(table_refusal("name,weight,value\nA,abc,def") ==
        Mentions{"line 2: the weight \"abc\" is not a number"});
  CHECK(table_refusal("name,weight,value\n") == Mentions{"no units"});
}

TEST_CASE("a table beyond the limits is refused") {
  CHECK(table_refusal("weight,value\n" + repeated("1,2\n", 100'001)) ==
        Mentions{"limit of 100,000 units"});
  CHECK(table_refusal("weight,value" + repeated(",x", 300) + "\n1,2") ==
        Mentions{"limit of 256 columns"});
  CHECK(read_table("weight,value" + repeated(",", 20'000) + "\n1,2").problem.units.size() == 1);
}

}  // namespace stowage::testing
