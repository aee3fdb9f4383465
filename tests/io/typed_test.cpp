#include "stowage/io/cells/typed.hpp"

#include "io/lists.hpp"

namespace stowage::testing {

using Pairs = std::vector<std::pair<std::string, std::string>>;

TEST_CASE("a typed number is read in any locale's spelling") {
  for (const auto& pair : Pairs{{"12", "12"},
                                {" 12,5 ", "12.5"},
                                {"1 200,5", "1200.5"},
                                {"1\u00A0200", "1200"},
                                {"1\u202F200,500", "1200.5"},
                                {"1,200.50", "1200.5"},
                                {"1.200,50", "1200.5"},
                                {"1'200.5", "1200.5"},
                                {"1’200", "1200"},
                                {"1,200,000", "1200000"},
                                {"1.200.000", "1200000"},
                                {"1,20,000", "120000"},
                                {"0,125", "0.125"},
                                {"1234,567", "1234.567"},
                                {"1.200", "1.2"},
                                {"$5", "5"},
                                {"$.5", "0.5"},
                                {"5 €", "5"},
                                {"CHF 12.-", "12"},
                                {"12,- €", "12"},
                                {"100 руб.", "100"},
                                {"$ -", "0"},
                                {"1.2E+3", "1200"},
                                {"1,234E+03", "1234"},
                                {",5", "0.5"},
                                {"5.", "5"},
                                {"+7", "7"},
                                {"−7", "-7"},
                                {"($7.50)", "-7.5"},
                                {"-$7", "-7"}}) {
    CAPTURE(pair.first);
    const auto typed = io::read_typed_number(pair.first);
    CHECK(typed.error == "");
    CHECK(typed.value.text() == pair.second);
  }
}

TEST_CASE("what is no number in any locale is refused") {
  for (const std::string text :
       {"",       "abc", "12abc", "5k",   "1,2,3", "1.2.3", "01.02.2024", "12 34",
        "1,20.5", "3-4", "1/2",   "50%",  "NaN",   "inf",   "0x10",       "1e",
        "-",      "$",   "1e30",  "5 kg", "$5 €",  "1..2"}) {
    CAPTURE(text);
    CHECK_FALSE(io::read_typed_number(text).ok());
  }
}

TEST_CASE("a lone 1,200 is refused with both ways to mend it") {
  CHECK(io::read_typed_number("1,200").error == Mentions{"type 1200 or 1.2"});
}

TEST_CASE("a typed measure is converted to the cell's") {
  CHECK(io::read_typed_number("2 t", "kg").value == Decimal(2000));
  CHECK(io::read_typed_number("100lb", "kg").value == decimal("45.359237"));
  CHECK(io::read_typed_number("500 л", "m3").value == decimal("0.5"));
  CHECK(io::read_typed_number("3 pallets", "pallets").value == Decimal(3));
  CHECK(io::read_typed_number("1 kg", "lb").rounded);
  CHECK(io::read_typed_number("2 m3", "kg").error == Mentions{"cannot be converted to kg"});
  CHECK(io::read_typed_number("2 tons", "kg").error == Mentions{"cannot be converted to kg"});
  CHECK(io::read_typed_number("9e17 t", "mg").error == Mentions{"too large"});
}

TEST_CASE("quantities, rules and conditions read back what is shown for them") {
  for (const std::int64_t quantity : {std::int64_t{0}, std::int64_t{1200}, unlimited}) {
    CHECK(io::read_typed_quantity(io::quantity_text(quantity)).value == quantity);
  }
  for (const Rule rule : {Rule::free, Rule::must, Rule::never}) {
    CHECK(io::read_typed_rule(io::rule_text(rule)).value == rule);
  }
  const std::vector<std::string> conditions = {"cold", "dry, dark", "\"safe\"", " padded"};
  CHECK(io::read_typed_conditions(io::conditions_text(conditions)) == conditions);
  CHECK(io::read_typed_conditions("cold; dry,") == std::vector<std::string>{"cold", "dry"});
  CHECK(io::read_typed_quantity("∞").value == unlimited);
  CHECK(io::read_typed_quantity("2.5").error == Mentions{"not a whole number"});
  CHECK_FALSE(io::read_typed_rule("perhaps").ok());
}

}  // namespace stowage::testing
