#include <algorithm>
#include <string>

#include "app/open_page.hpp"
#include "stowage/app/document/lot_moves.hpp"
#include "stowage/app/exports.hpp"
#include "stowage/io/read.hpp"
#include "support/oracle.hpp"

namespace stowage::app {
namespace {

using testing::OpenPage;

Unit lot(std::string name, int value, int weight, std::int64_t quantity,
         std::vector<std::string> tags = {}) {
  return {.name = std::move(name),
          .value = Decimal(value),
          .size = {Decimal(weight)},
          .quantity = quantity,
          .tags = std::move(tags)};
}

/// Its optimum is 47: all the tea and the soap, and two of the five sacks of rice.
Problem two_halls() {
  return {.warehouses = {{"North", {Decimal(10)}}, {"South", {Decimal(8)}}},
          .units = {lot("Tea", 9, 2, 3, {"food"}), lot("Rice", 4, 4, 5, {"food"}),
                    lot("Soap", 6, 2, 2, {"chemical"})}};
}

Placement plan_of(OpenPage& page) {
  return page.application.best_known().answer()->result.placement;
}

TEST_CASE_FIXTURE(OpenPage,
                  "a reload, a link and a file give the very plan, even one that can be beaten") {
  open(two_halls());
  const Placement chosen = {{0, 1, 1}, {1, 0, 2}};
  workspace().choose_plan("", chosen, true);
  settle();
  save_problem(application);
  application.leave();

  OpenPage reloaded(host.storage, host.note);
  OpenPage linked;
  linked.host.events.emplace_back(LinkOpened{application.share_fragment()});
  OpenPage opened;
  opened.host.events.emplace_back(FileOpened{"plan.json", host.files.at(0).bytes});
  for (OpenPage* page : {&reloaded, &linked, &opened}) {
    page->settle();
    CHECK(page->application.view() == View::plan);
    CHECK(plan_of(*page) == chosen);
    CHECK(page->application.shown()->result.value == Decimal(17));
    CHECK(page->application.shown()->result.status == Status::feasible);
    CHECK(page->application.best_known().better()->result.value == Decimal(47));
  }
}

TEST_CASE_FIXTURE(OpenPage, "a saved plan that does not fit is never shown") {
  for (const Placement& bad :
       std::vector<Placement>{{{1, 0, 3}}, {{7, 0, 1}}, {{0, 9, 1}}, {{0, 0, -1}}}) {
    application.open({.problem = two_halls(), .plan = bad}, Origin::file);
    CHECK_FALSE(application.shown());
    CHECK(application.notices().all().size() == 1);
    settle();
    CHECK(application.shown()->result.value == Decimal(47));
  }
}

TEST_CASE_FIXTURE(OpenPage,
                  "a poor run is shown in Evolve alone, and exports still take the plan") {
  open(testing::three_units(), {{"method", "greedy"}});
  application.set_view(View::evolve);
  application.runner().run();
  settle();
  CHECK(application.shown()->result.value == Decimal(10));
  save_placement(application, io::FileType::json);
  CHECK(host.files.at(0).bytes.find(R"("value": 12)") != std::string::npos);
  application.set_view(View::plan);
  CHECK(application.shown()->result.value == Decimal(12));
}

TEST_CASE_FIXTURE(OpenPage,
                  "a moved lot stays where it was put, and undo gives the very plan back") {
  open(two_halls());
  const auto before = application.shown();
  for (int unit = 0; unit < 3; ++unit) {
    for (int warehouse = 0; warehouse < 2; ++warehouse) {
      application.edit("", [&](Draft& draft) { move_lot(draft, *before, unit, warehouse); });
      settle();
      const Placement moved = plan_of(*this);
      CHECK(std::count(moved.begin(), moved.end(), Stored{unit, warehouse, before->pieces[unit]}) ==
            1);
      CHECK(application.shown()->result.value == testing::oracle_optimum(workspace().problem()));
      Draft released = workspace().draft();
      release_lot(released, unit);
      CHECK(released.problem == two_halls());
      workspace().undo();
      settle();
      CHECK(plan_of(*this) == before->result.placement);
    }
  }
}

TEST_CASE_FIXTURE(OpenPage, "the view and the undo history survive a reload") {
  open(two_halls());
  application.pin(0, Rule::never);
  application.type({1, Cell::Field::value}, "5");
  application.set_view(View::compare);
  settle();
  application.leave();
  OpenPage reloaded(host.storage, host.note);
  CHECK(reloaded.application.view() == View::compare);
  reloaded.workspace().undo();
  CHECK(reloaded.workspace().problem().units[0].rule == Rule::never);
  reloaded.workspace().undo();
  CHECK(reloaded.workspace().problem() == two_halls());
}

TEST_CASE_FIXTURE(OpenPage, "a part-stored lot is answered for one more piece and for the rest") {
  Problem problem = two_halls();
  problem.units[1].quantity = 4;
  open(problem);
  AbsenceStudy& study = application.what_if().absence;
  study.start(application.shown(), 1);
  settle();
  // A third sack displaces the soap. Four leave room for one box of tea alone.
  CHECK(study.absence().one->change.gain == Decimal(4 - 12));
  CHECK(study.absence().rest->pieces == 2);
  CHECK(study.absence().rest->change.gain == Decimal(16 + 9 - 47));
  CHECK(study.absence().entry_value == Decimal(12));
  CHECK(study.absence().proved);
}

TEST_CASE_FIXTURE(OpenPage, "each rule has its cost, and is named for what it keeps out") {
  Problem problem = two_halls();
  problem.rules = {{.kind = "limit", .tags = {"Tea"}, .total = "pieces", .most = Decimal(1)},
                   {.kind = "keep", .tags = {"Tea"}, .warehouses = {"North"}},
                   {.kind = "apart", .tags = {"food", "chemical"}, .enabled = false}};
  open(problem);
  RuleCosts& costs = application.what_if().rule_costs;
  costs.study(application.shown());
  settle();
  for (std::size_t rule = 0; rule < problem.rules.size(); ++rule) {
    Problem switched = problem;
    switched.rules[rule].enabled = !switched.rules[rule].enabled;
    CHECK(costs.switched(rule)->value == testing::oracle_optimum(switched));
  }
  CHECK(costs.rules_keeping_out(0) == std::vector{0});
}

TEST_CASE_FIXTURE(OpenPage, "the next best plans differ from the plan, best first") {
  open(testing::three_units());
  NextBest& study = application.what_if().next_best;
  study.study(application.shown());
  settle();
  REQUIRE(study.options().size() == 4);
  CHECK(study.options()[0].difference.gain == Decimal(-2));
  CHECK(movements_text(study.options()[0].difference, 5) == "In: A. Out: B and C.");
  CHECK(study.options()[3].answer->result.value == Decimal(0));
}

}  // namespace
}  // namespace stowage::app
