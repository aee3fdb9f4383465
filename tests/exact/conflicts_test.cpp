#include "stowage/exact/conflicts.hpp"

#include <doctest/doctest.h>

#include "support/problems.hpp"

namespace stowage::exact {
namespace {

TEST_CASE("A simple conflict is named in the user's words") {
  Problem problem = testing::plain_problem("10", {{"1", "6"}, {"1", "5.5"}, {"1", "11"}});
  auto& units = problem.units;
  std::string expected;
  SUBCASE("none") { units[0].rule = Rule::must; }
  SUBCASE("too large") {
    units[2].rule = Rule::must;
    expected = R"("C" must be stored, but it is too large for every warehouse)";
  }
  SUBCASE("a missing condition") {
    units[0].rule = Rule::must;
    units[0].needs = {"cold"};
    expected = R"("A" must be stored, but it needs "cold", which no warehouse offers)";
  }
  SUBCASE("too many pieces") {
    units[0].rule = Rule::must;
    units[0].quantity = 3;
    expected = R"("A" must be stored, but there is room for only 1 of its 3 pieces)";
  }
  SUBCASE("two of a group") {
    units[0].rule = units[1].rule = Rule::must;
    units[0].group = units[1].group = "rail";
    expected = R"("A" and "B" must both be stored, but their group "rail" allows only one)";
  }
  SUBCASE("none of a group") {
    units[0].rule = Rule::never;
    units[0].group = units[2].group = "rail";
    expected =
        R"(one unit of the group "rail" must be stored, but each is ruled out or fits nowhere)";
  }
  SUBCASE("too much in all") {
    units[0].rule = units[1].rule = Rule::must;
    expected = "the units that must be stored need at least 11.5 in weight, but the capacity is 10";
  }
  SUBCASE("room that no piece can use") {
    problem = testing::plain_problem("10", {{"1", "6"}, {"1", "6"}, {"1", "6"}});
    problem.warehouses.push_back(problem.warehouses[0]);
    for (Unit& unit : units) unit.rule = Rule::must;
    expected =
        "the units that must be stored need at least 18 in weight, but whole pieces can use only "
        "12 of the capacity of 20";
  }
  SUBCASE("too much for the cold room") {
    problem.warehouses.push_back({"Cold", {Decimal(8)}, {"cold"}});
    units[0].rule = units[1].rule = Rule::must;
    units[0].needs = units[1].needs = {"cold"};
    expected = R"(the units that must be stored need at least 11.5 in weight in "Cold", )"
               "but the capacity is 8";
  }
  CHECK(find_conflict(problem, make_instance(problem)).value_or("") == expected);
}

}  // namespace
}  // namespace stowage::exact
