#include "stowage/io/json/json.hpp"

#include <clocale>

#include "io/lists.hpp"

namespace stowage::testing {
namespace {

std::string json_again(std::string_view text) { return io::JsonDocument(text).root().text(); }

}  // namespace

TEST_CASE("JSON is read with its digits, escapes and nesting") {
  CHECK(json_again("\xEF\xBB\xBF [ -0.10e+2,\ttrue,false,\r\nnull,{},[[]],{\"\":{\"a\":0}} ] ") ==
        R"([-0.10e+2, true, false, null, {}, [[]], {"": {"a": 0}}])");
  CHECK(io::JsonDocument(R"("\"\\\/\b\f\n\r\t\u00e9\ud83d\ude9a é")").root().string() ==
        "\"\\/\b\f\n\r\té🚚 é");
}

TEST_CASE("what is not JSON is refused") {
  for (const std::string text :
       {"",      "[",         "[1,]", "[1 2]",       "{\"a\"}",     "{\"a\":}",    "{a:1}",
        "{,}",   "01",        "1.",   ".5",          "-",           "+1",          "1e",
        "tru",   "nulls",     "\"a",  "\"a\nb\"",    "\"\t\"",      "\"\\x\"",     "\"\\u12\"",
        "\"\\",  "\"\xFF\"",  "[]]",  "\"\\ud83d\"", "\"\\ude9a\"", "\"\\u-123\"", "'a'",
        "[NaN]", "{\"a\":1,}"}) {
    CAPTURE(text);
    CHECK(refusal_of([&] { json_again(text); }) == Mentions{"line 1: this is not valid JSON"});
  }
}

TEST_CASE("a repeated key is refused at any depth, and keys that only look alike are not") {
  CHECK(json_again(R"({"ab": {"ab": 1}, "ac": 2, "é": 3})") ==
        R"({"ab": {"ab": 1}, "ac": 2, "é": 3})");
  for (const char* text : {R"([{"a": [1], "b": 2, "\u0061": 3}])", R"({"a": {"": 1, "": "x"}})"}) {
    CHECK(refusal_of([&] { json_again(text); }) == Mentions{"is given twice"});
  }
}

TEST_CASE("lines of JSON are counted whatever ends them") {
  CHECK(refusal_of([] { json_again("[1,\r\n2,\r3,\n4 x]"); }) ==
        "line 4: this is not valid JSON: a comma or ] is expected, at \"x]\"");
}

TEST_CASE("a problem file reads and writes alike under a locale with a decimal comma") {
  const std::string text = io::write_problem_file(plain_problem("9.5", {{"19.99", "0.125"}}));
  if (std::setlocale(LC_NUMERIC, "de_DE.UTF-8") == nullptr) {
    MESSAGE("skipped: the locale de_DE.UTF-8 is not installed");
    return;
  }
  std::string again;
  CHECK(refusal_of([&] { again = io::write_problem_file(io::read(text).problem); }).empty());
  std::setlocale(LC_NUMERIC, "C");
  CHECK(again == text);
}

}  // namespace stowage::testing
