#include "stowage/app/importing.hpp"

#include "app/fake_host.hpp"
#include "io/lists.hpp"
#include "stowage/app/exports.hpp"

namespace stowage::testing {
namespace {

/// A page with the user's own list in two warehouses.
struct Page {
  Page() {
    Problem own = plain_problem("2000", {{"10", "100"}});
    own.name = "Monday: in/out";
    own.measures = {{"weight", "kg"}};
    own.warehouses = {{"North", {Decimal(2000)}, {"cold"}}, {"South", {Decimal(500)}}};
    application.open({own}, app::Origin::file);
  }

  app::TableImport& receive(app::HostEvent event) {
    host.events.push_back(std::move(event));
    application.update();
    REQUIRE(application.import() != nullptr);
    return *application.import()->table;
  }
  app::TableImport& paste(std::string text) { return receive(app::TextPasted{std::move(text)}); }

  const Problem& problem() { return application.workspace().problem(); }
  std::string imported_cargo() {
    app::finish_import(application);
    return cargo_of({problem()});
  }

  FakeHost host;
  app::Application application{host};
};

}  // namespace

TEST_CASE_FIXTURE(Page,
                  "an imported table keeps the warehouses, in its own measure, and can be undone") {
  const Problem before = problem();
  receive(app::FileOpened{"Tuesday.csv", "Item;Mass (t);Price\nSand;0,5;4\n"});
  CHECK(problem() == before);
  CHECK(imported_cargo() == "Sand 0.5 4");
  CHECK(problem().name == "Tuesday");
  CHECK(problem().warehouses ==
        std::vector<Warehouse>{{"North", {Decimal(2)}, {"cold"}}, {"South", {decimal("0.5")}}});
  application.workspace().undo();
  CHECK(problem() == before);
}

TEST_CASE_FIXTURE(Page,
                  "cells pasted without headings join the list once the question is answered") {
  app::TableImport& table = paste("Tea\t30\t2\n");
  CHECK(imported_cargo() == "A 100 10");
  const io::Answer answer = table.proposal().questions.at(0).answers.at(1);
  table.set_option(answer.key, answer.text);
  CHECK(imported_cargo() == "A 100 10; Tea 2 30");
}

TEST_CASE_FIXTURE(Page,
                  "appended units are converted, and bring their dimensions and extra columns") {
  app::TableImport& table =
      paste("name\tweight (lb)\tvalue\tvolume\tnote\nTea\t100\t30\t0.5\tloose\n");
  table.set_appends(true);
  table.set_capacity(0, 3, "8");
  CHECK(table.obstacle() == "Give the volume capacity.");
  table.set_capacity(1, 3, "4,5");
  CHECK(imported_cargo() == "A 100 0 10; Tea 45.359237 0.5 30");
  CHECK(problem().warehouses[1].capacity == std::vector{Decimal(500), decimal("4.5")});
  CHECK(problem().units[1].extras == std::vector<std::string>{"loose"});
  CHECK(application.workspace().obstacle() == "");
}

TEST_CASE_FIXTURE(Page, "a column stops being a dimension when its capacity is cleared") {
  app::TableImport& table = paste("name\tweight\tvalue\tvolume\nTea\t1\t30\t0.5\n");
  table.set_capacity(0, 3, "8");
  table.set_capacity(0, 3, "");
  CHECK(imported_cargo() == "Tea 1 30");
}

TEST_CASE_FIXTURE(Page, "a bad row is mended in the preview, or left out with a notice") {
  app::TableImport& table = paste("name\tweight\tvalue\nTea\tx\t30\nSalt\t2\t\nRice\t3\t9\n");
  const io::BadRow bad = table.proposal().bad_rows.at(1);
  table.mend(bad.row, bad.column, "7");
  CHECK(imported_cargo() == "Salt 2 7; Rice 3 9");
  CHECK(application.notices().all().back().text == "Left out 1 bad row: line 2.");
}

TEST_CASE_FIXTURE(Page,
                  "a new warehouse needs a capacity, and offers the conditions that are ticked") {
  app::TableImport& table = paste("name\tweight\tvalue\tconditions\nTea\t1\t30\tcold, dry\n");
  CHECK(table.unmet_conditions() == std::vector<std::string>{"dry"});
  table.set_keeps_warehouses(false);
  table.set_capacity(0, 1, "0");
  CHECK(table.obstacle() == "Give the weight capacity.");
  table.set_capacity(0, 1, "50 kg");
  table.set_offered("dry", true);
  app::finish_import(application);
  CHECK(problem().warehouses == std::vector<Warehouse>{{"", {Decimal(50)}, {"dry"}}});
}

TEST_CASE_FIXTURE(Page,
                  "a file of several problems asks which, and one that is bad changes nothing") {
  host.events = {app::FileOpened{"bad.json", "{\n\"units\": 5"},
                 app::FileOpened{"set.txt", "2\n1 1 0\n5\n3\n10\n1 1 0\n6\n4\n9\n"}};
  application.update();
  CHECK(application.notices().all().back().text == Mentions{"\"bad.json\" cannot be read: line 2"});
  application.import()->instance.typed = "3";
  CHECK(imported_cargo() == "A 100 10");
  application.import()->instance.typed = "2";
  CHECK(imported_cargo() == "Unit 1 4 6");
}

TEST_CASE_FIXTURE(Page, "the problem and the placement on show are saved, copied and printed") {
  settle(application, host);
  app::save_problem(application);
  app::save_placement(application, io::FileType::xlsx);
  app::copy_placement(application);
  app::print_report(application);
  CHECK(host.files.at(0).name == "Monday- in-out.json");
  CHECK(io::read(host.files.at(0).bytes).problem == problem());
  CHECK(cargo_of(read_table(host.files.at(1).bytes)) == "A 100 10");
  CHECK(host.clipboard.starts_with("No.\tName\tWarehouse"));
  CHECK(host.printed == Mentions{"Value 10, proved the best possible"});
}

}  // namespace stowage::testing
