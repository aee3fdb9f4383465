#include <doctest/doctest.h>

#include <memory>
#include <string>
#include <vector>

#include "stowage/app/document/document.hpp"
#include "stowage/app/document/stock.hpp"
#include "stowage/app/document/update.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/validation.hpp"
#include "stowage/solver/solver.hpp"
#include "support/problems.hpp"

namespace stowage::app {
namespace {

Unit listed(const std::string& sku, const std::string& name, std::int64_t quantity,
            const std::string& tag) {
  return {.name = name,
          .value = Decimal(5),
          .size = {Decimal(2)},
          .quantity = quantity,
          .extras = {sku},
          .tags = {tag}};
}

Problem first_table() {
  return {.measures = {{"weight", "kg"}},
          .units = {listed("1", "Peas", 8, "frozen"), listed("2", "Fish", 2, "frozen"),
                    listed("3", "Tea", 3, "dry")},
          .extra_columns = {"SKU"}};
}

/// That table after a day's work in the page.
Problem worked_on() {
  Problem problem = first_table();
  problem.warehouses = {{"Hall", {Decimal(12)}, {"cold"}}, {"Shed", {Decimal(12)}, {"cold"}}};
  problem.units[0].needs = problem.units[1].needs = {"cold"};
  problem.units[1].rule = Rule::must;
  problem.units[1].tags.emplace_back("order 7");
  problem.rules = {{.kind = "together", .tags = {"Fish"}},
                   {.kind = "apart", .tags = {"dry", "Fish"}}};
  return problem;
}

std::string rows_of(const Problem& problem) {
  std::vector<std::string> rows;
  for (const Unit& unit : problem.units) {
    rows.push_back(std::to_string(unit.quantity) + " " + unit.name +
                   (unit.stored_in.empty() ? "" : " in " + unit.stored_in));
  }
  return io::join(rows, ", ");
}

std::vector<Transfer> changes_of(const Problem& problem, const Placement& plan) {
  std::vector<Transfer> transfers = transfers_of(problem, plan);
  std::erase_if(transfers, [](const Transfer& transfer) { return transfer.from == transfer.to; });
  return transfers;
}

TEST_CASE("pasting the same table again changes nothing") {
  const ListUpdate update = update_list(worked_on(), first_table());
  CHECK(update.problem == worked_on());
  CHECK(update.unchanged == 3);
  CHECK(looks_like_update(worked_on(), first_table()));
  CHECK_FALSE(looks_like_update(worked_on(), testing::plain_problem("9", {{"1", "1"}})));
}

TEST_CASE("an update by SKU keeps needs, tags, pins and rules, and says what it does") {
  Problem table = first_table();
  table.measures["weight"] = "g";
  table.units = {listed("2", "Cod", 3, "frozen"), listed("4", "Prawns", 1, "frozen"),
                 listed("1", "Peas", 8, "frozen")};
  for (Unit& unit : table.units) unit.size = {Decimal(2000)};
  const ListUpdate update = update_list(worked_on(), table);
  const Unit& cod = update.problem.units.at(0);
  CHECK(cod.rule == Rule::must);
  CHECK(cod.needs == std::vector<std::string>{"cold"});
  CHECK(cod.tags == std::vector<std::string>{"frozen", "order 7"});
  CHECK(update.problem.units.at(1).needs == cod.needs);
  CHECK(update.changed.at(0).detail == "Name Fish → Cod; Quantity 2 → 3");
  CHECK(update.added.at(0).name == "Prawns");
  CHECK(update.removed.at(0).name == "Tea");
  CHECK(update.problem.rules.at(0) == Constraint{.kind = "together", .tags = {"Cod"}});
  CHECK_FALSE(update.problem.rules.at(1).enabled);
  CHECK(update.notes.size() == 1);
  CHECK(find_faults(update.problem).empty());
}

TEST_CASE("stock is followed through an update, and what is off the list leaves") {
  Problem today = worked_on();
  today.rules.clear();
  const AcceptedStock stock =
      accept_as_stock(today, {{0, 0, 4}, {0, 1, 3}, {1, 0, 2}, {2, 1, 3}}, Decimal(1));
  CHECK(rows_of(stock.problem) ==
        "4 Peas in Hall, 3 Peas in Shed, 1 Peas, 2 Fish in Hall, 3 Tea in Shed");
  CHECK(changes_of(stock.problem, stock.plan).empty());

  Problem table = first_table();
  table.units = {listed("1", "Peas", 6, "frozen"), listed("2", "Fish", 5, "frozen")};
  const Problem next = update_list(stock.problem, table).problem;
  CHECK(rows_of(next) ==
        "4 Peas in Hall, 2 Peas in Shed, 2 Fish in Hall, 3 Fish, 1 Peas (off the list) in Shed, 3 "
        "Tea (off the list) in Shed");
  const Result result = solve(next, resolve({{"method", "auto"}}));
  const std::vector<Transfer> transfers = changes_of(next, result.placement);
  REQUIRE(transfers.size() == 3);
  CHECK(make_report(next, result.placement).offered.pieces == 11);
  CHECK(left_out_of(next, result.placement).empty());
  CHECK(
      (transfers[0].pieces == 3 && transfers[0].from == Transfer::outside && transfers[0].to == 1));
  CHECK(
      (transfers[2].pieces == 3 && transfers[2].from == 1 && transfers[2].to == Transfer::outside));
  CHECK(rows_of(accept_as_stock(next, result.placement, Decimal(1)).problem) ==
        "4 Peas in Hall, 2 Peas in Shed, 2 Fish in Hall, 3 Fish in Shed");
}

TEST_CASE("stock never leaves while more of the same lot arrives, and is left out as one lot") {
  Problem problem = first_table();
  problem.warehouses = {{"Hall", {Decimal(8)}}, {"Shed", {Decimal(2)}}};
  problem.units.resize(1);
  problem = accept_as_stock(problem, {{0, 0, 2}, {0, 1, 1}}, Decimal()).problem;
  REQUIRE(rows_of(problem) == "2 Peas in Hall, 1 Peas in Shed, 5 Peas");
  const Placement all_new = {{2, 0, 4}, {2, 1, 1}};
  const Placement stock_first = {{0, 0, 2}, {1, 1, 1}, {2, 0, 2}};
  CHECK(solve(problem, resolve({{"method", "auto"}}), all_new).placement == stock_first);
  CHECK(with_stock_first(problem, {{2, 0, 3}}) == Placement{{0, 0, 2}, {1, 0, 1}});
  const std::vector<LeftOut> left_out = left_out_of(problem, {{0, 0, 1}});
  REQUIRE(left_out.size() == 1);
  CHECK((left_out[0].pieces == 7 && left_out[0].offered == 8));
}

TEST_CASE("any plan that is accepted as stock still fits, and nothing has to move") {
  Random random(13);
  int accepted = 0;
  for (int round = 0; round < 150; ++round) {
    const Problem problem = testing::ruled_problem(random);
    const Result result = solve(problem, resolve({{"method", "auto"}}));
    if (!result.has_placement()) continue;
    const AcceptedStock stock = accept_as_stock(problem, result.placement, std::nullopt);
    const auto answer = checked_answer(std::make_shared<const Problem>(stock.problem), stock.plan);
    REQUIRE(answer);
    REQUIRE(answer->report.placed.effective_value == result.value + result.cost);
    REQUIRE(changes_of(stock.problem, stock.plan).empty());
    ++accepted;
  }
  CHECK(accepted > 50);
}

}  // namespace
}  // namespace stowage::app
