#include <doctest/doctest.h>

#include <set>

#include "../fake_host.hpp"
#include "stowage/model/input_error.hpp"

using namespace stowage;
using namespace stowage::app;

namespace {

struct Page {
  void follow_link(const std::string& fragment) {
    host.events.emplace_back(LinkOpened{fragment});
    testing::settle(application, host);
  }

  testing::FakeHost host;
  Application application{host};
  Classroom& classroom = application.classroom();
};

}  // namespace

TEST_CASE("every lesson's claims hold over its seeds, and their opposites do not") {
  std::set<std::string> ids;
  for (const Lesson& lesson : lessons()) {
    Page page;
    page.follow_link("lesson=" + lesson.id);
    REQUIRE(page.classroom.lesson() == &lesson);
    page.classroom.gather_evidence();
    testing::settle(page.application, page.host);
    REQUIRE(page.classroom.findings().size() == lesson.claims.size());
    CHECK_FALSE(lesson.claims.empty());
    CHECK(lesson.seeds >= 30);
    for (std::size_t index = 0; index < lesson.claims.size(); ++index) {
      Claim claim = lesson.claims[index];
      CHECK_MESSAGE(page.classroom.findings()[index].holds, claim.says);
      if (claim.expectation != Claim::Expectation::higher) continue;
      std::swap(claim.first, claim.second);
      CHECK_FALSE(examine(claim, *page.classroom.evidence().experiment()).holds);
    }
    ids.insert(lesson.id);
  }
  CHECK(ids.size() == 9);
}

TEST_CASE("undo closes a lesson and brings back the work that was there") {
  Page page;
  page.application.type({.index = 0, .field = Cell::Field::name}, "My own unit");
  page.follow_link("lesson=elitism");
  CHECK(page.application.view() == View::lessons);
  page.application.workspace().undo();
  page.application.update();
  CHECK(page.classroom.lesson() == nullptr);
  CHECK(page.application.workspace().problem().units[0].name == "My own unit");
}

TEST_CASE("an attempt runs with its settings on the student's seed, and its value is noted") {
  Page page;
  page.follow_link("lesson=elitism");
  page.application.workspace().choose("seed", "9");
  page.classroom.attempt(1);
  testing::settle(page.application, page.host);
  const Lesson& lesson = *page.classroom.lesson();
  Settings settings = resolve(lesson.choices_for(lesson.attempts[1]));
  settings.seed = 9;
  CHECK(page.classroom.is_current(1));
  CHECK_FALSE(page.classroom.value_of(0));
  CHECK(page.classroom.value_of(1) == solve(lesson.start.problem, settings).value);
}

TEST_CASE("a link to no lesson says so, and changes nothing") {
  Page page;
  const Problem before = page.application.workspace().problem();
  page.host.events.emplace_back(LinkOpened{"lesson=astrology"});
  page.application.update();
  CHECK(page.application.notices().all().at(0).text.find("\"astrology\"") != std::string::npos);
  CHECK(page.application.workspace().problem() == before);
}

TEST_CASE("a lesson file with a slip is refused at its line") {
  CHECK_THROWS_WITH_AS(read_lesson("{\n\"titel\": 1}"), doctest::Contains("line 2"), InputError);
}
