#include "stowage/model/decimal.hpp"

#include "stowage/model/input_error.hpp"
#include "support/problems.hpp"

namespace stowage {
namespace {

using Outcome = DecimalReading::Outcome;

TEST_CASE("a tenth and two tenths make exactly three tenths") {
  CHECK(decimal("0.1") + decimal("0.2") == decimal("0.3"));
}

TEST_CASE("numbers are read in every plain spelling") {
  const std::pair<const char*, const char*> spellings[] = {
      {"12", "12"},
      {"+12.50", "12.5"},
      {"-.5", "-0.5"},
      {"7.", "7"},
      {"1.2E+3", "1200"},
      {"1e-6", "0.000001"},
      {"0e999999999999999", "0"},
      {"-0", "0"},
      {"007", "7"},
      {"999999999999999999.999999", "999999999999999999.999999"}};
  for (const auto& spelling : spellings) {
    CHECK(read_decimal(spelling.first).outcome == Outcome::exact);
    CHECK(decimal(spelling.first).text() == spelling.second);
  }
}

TEST_CASE("a seventh place is rounded, and the reading says so") {
  CHECK(read_decimal("0.30000000000000004").outcome == Outcome::rounded);
  CHECK(decimal("0.30000000000000004") == decimal("0.3"));
  CHECK(decimal("0.9999995") == Decimal(1));
  CHECK(decimal("-0.0000005").text() == "-0.000001");
  CHECK(decimal("5e-8") == Decimal());
  CHECK(read_decimal("1.50000000").outcome == Outcome::exact);
}

TEST_CASE("what is not a number, or too large, is refused with the cause") {
  for (const char* text : {"", ".", "-", "abc", "1e", "1.2.3", "1 2", "NaN", "0x10", "--1"}) {
    CHECK(read_decimal(text).outcome == Outcome::not_a_number);
  }
  for (const char* text : {"1e18", "-1e400", "999999999999999999.9999995"}) {
    CHECK(read_decimal(text).outcome == Outcome::too_large);
  }
  CHECK_THROWS_WITH_AS(decimal("ten"), "\"ten\" is not a number", InputError);
}

TEST_CASE("thousands are marked in the whole part only") {
  CHECK(decimal("-1234567.12345").grouped() == "-1,234,567.12345");
  CHECK(decimal("-123").grouped() == "-123");
  CHECK(grouped(1000) == "1,000");
}

TEST_CASE("a product is rounded to six places, and refused when too large") {
  CHECK(product(decimal("0.000015"), decimal("0.1")) == decimal("0.000002"));
  CHECK(product(decimal("-2.5"), Decimal(4)) == Decimal(-10));
  CHECK_FALSE(product(decimal("1e17"), decimal("1e17")));
}

TEST_CASE("a long text in a message is cut between characters") {
  std::string text = "x";
  while (text.size() < 200) text += "я";
  CHECK(in_quotes(text).ends_with("я…\""));
  CHECK(in_quotes("two\nlines") == "\"two lines\"");
}

}  // namespace
}  // namespace stowage
