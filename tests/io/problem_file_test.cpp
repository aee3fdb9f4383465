#include "io/lists.hpp"
#include "stowage/io/problem/result_file.hpp"

namespace stowage::testing {
namespace {

/// A file whose one unit is on line 3.
std::string file_with(const std::string& unit, const std::string& more = "") {
  return "{\"warehouses\": [{\"capacity\": {\"weight\": 10}}],\n\"units\": [\n" + unit + "\n]" +
         more + "}";
}

const std::string sound_unit = R"({"value": 1, "size": {"weight": 2}})";

}  // namespace

TEST_CASE("every field of a problem and its settings survive a problem file") {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    Problem problem = mixed_problem(random);
    problem.name = "\"Monday\"\n\\ <Понедельник> 🚚\x01";
    problem.measures = {{"weight", "kg"}};
    problem.extra_columns = {"SKU", "Note"};
    problem.units[0].extras = {"007", ""};
    problem.units[0].value = decimal("123456789012.123456");
    const Choices choices = {{"method", "paper"}, {"seed", "9007199254740991"}};
    const io::Reading reading = io::read(io::write_problem_file(problem, choices));
    REQUIRE(reading.problem == problem);
    REQUIRE(reading.choices == choices);
  }
}

TEST_CASE("a number with more than six places is rounded with a notice") {
  const io::Reading reading = io::read(file_with(R"({"value": 0.30000000000000004, "size": {}})"));
  CHECK(reading.problem.units[0].value == decimal("0.3"));
  CHECK(notices_of(reading) == Mentions{"rounded to 6 decimal places, on line 3"});
}

TEST_CASE("only a number too long for a double may be in quotes") {
  CHECK(cargo_of(io::read(file_with(R"({"value": "12345678901.123456", "size": {}})"))) ==
        " 0 12345678901.123456");
  CHECK(file_refusal(file_with(R"({"value": "12", "size": {}})")) == Mentions{"must be a number"});
}

TEST_CASE("a bad problem file is refused with the line and the cause") {
  const auto refusal = [](const std::string& unit) { return file_refusal(file_with(unit)); };
  CHECK(refusal(R"({"value": -1, "size": {}})") ==
        "line 3: unit 1: the value must not be negative");
  CHECK(refusal(R"({"value": "abc", "size": {}})") ==
        Mentions{"line 3: \"value\" must be a number"});
  CHECK(refusal(R"({"size": {}})") == "line 3: \"value\" is missing");
  CHECK(refusal(R"({"value": 1, "size": {}, "colour": 1})") ==
        Mentions{"line 3: unknown key \"colour\""});
  CHECK(refusal(R"({"value": 1, "value": 2, "size": {}})") ==
        "line 3: the key \"value\" is given twice");
  CHECK(refusal(R"({"value": 1, "size": {"volume": 1}})") ==
        Mentions{"line 3: \"volume\" is not among"});
  CHECK(refusal(R"({"value": 1, "size": 5})") == Mentions{R"(as in {"weight": 5})"});
  CHECK(refusal(R"({"value": 1, "size": {}, "quantity": 1.5})") == Mentions{"whole number"});
  CHECK(refusal(R"({"value": 1, "size": {}, "rule": "may"})") == Mentions{R"("must" or "never")"});
  CHECK(refusal(R"({"value": 1e999, "size": {}})") == Mentions{"too large"});
  CHECK(refusal(R"({"value": 1,, "size": {}})") == Mentions{"line 3: this is not valid JSON"});
  CHECK(file_refusal("// mine\n" + file_with(sound_unit)) ==
        Mentions{"line 1: this is not valid JSON"});
  CHECK(refusal("") == Mentions{"line 2: there are no units"});
  CHECK(file_refusal(R"({"warehouses": [{"capacity": {}}], "units": []})") ==
        Mentions{"lacks \"weight\""});
  CHECK(file_refusal(file_with(sound_unit, R"(, "settings": {"sed": 1})")) == Mentions{"line 4: "});
  CHECK(file_refusal(file_with(sound_unit, R"(, "stowage": 2, "cranes": [])")) ==
        Mentions{"version 2, from a newer"});
}

TEST_CASE("a draft keeps its faults when asked to") {
  const Problem draft{.warehouses = {{.capacity = {Decimal(-1)}}}};
  const Choices choices = {{"population", "many"}};
  const io::Reading reading =
      io::read_problem_file(io::write_problem_file(draft, choices), io::Faults::kept);
  CHECK(reading.problem == draft);
  CHECK(reading.choices == choices);
}

TEST_CASE("JSON beyond the limits is refused") {
  CHECK(file_refusal(repeated("[", 100'000)) == Mentions{"deeper than the limit of 32"});
  CHECK(file_refusal(file_with(repeated("{},", 100'000) + "{}")) == Mentions{"limit of 100,000"});
  CHECK(file_refusal("{\"warehouses\": [" + repeated("{},", 64) + "{}]}") ==
        Mentions{"65 warehouses"});
}

TEST_CASE("options replace a problem file's capacity and horizon") {
  const Problem problem = read_table(file_with(sound_unit), {{"horizon", "30"}}).problem;
  CHECK(problem.warehouses[0].capacity[0] == Decimal(1000));
  CHECK(problem.horizon == Decimal(30));
  CHECK(table_refusal(file_with(sound_unit), {{"capacity", "volume=3"}}) ==
        Mentions{"no column or dimension \"volume\""});
  CHECK(table_refusal(file_with(sound_unit), {{"capacity", "0"}}) ==
        Mentions{"capacity: it must be more than zero"});
}

TEST_CASE("a result is written with exact decimals and read back") {
  const Problem problem = plain_problem("0.3", {{"0.1", "0.1"}, {"0.2", "0.2"}});
  const Result result{.status = Status::feasible,
                      .placement = {{0, 0, 1}, {1, 0, 1}},
                      .value = decimal("0.3"),
                      .bound = decimal_limit * 3 + decimal("0.5"),
                      .method = "paper",
                      .seed = unlimited,
                      .stop = Stop::time,
                      .seconds = 0.25,
                      .reason = "none"};
  const std::string text = io::write_result(problem, result);
  CHECK(text == Mentions{R"({"unit": 1, "name": "B", "warehouse": 0, "quantity": 1})"});
  CHECK(text == Mentions{R"({"weight": 0.3})"});
  CHECK(text == Mentions{R"("bound": 3000000000000000000.5,)"});
  CHECK(io::write_result(problem, io::read_result(text)) == text);
  CHECK(io::write_result(problem, {.status = Status::infeasible}) == Mentions{R"("value": null)"});
}

}  // namespace stowage::testing
