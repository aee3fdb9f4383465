#include "stowage/solver/experiments/statistics.hpp"

#include <doctest/doctest.h>

using namespace stowage;

TEST_CASE("quartiles interpolate as a spreadsheet's do") {
  CHECK(quartiles({4, 1, 3, 2}) == Quartiles{1.75, 2.5, 3.25});
  CHECK(quartiles({7}) == Quartiles{7, 7, 7});
  CHECK(quartiles({}) == Quartiles{});
}

TEST_CASE("a rate's interval is Wilson's, and is open at none and at all") {
  CHECK(rate_of(5, 10).low == doctest::Approx(0.236593));
  CHECK(rate_of(5, 10).high == doctest::Approx(0.763407));
  CHECK(rate_of(0, 10).low == 0);
  CHECK(rate_of(0, 10).high == doctest::Approx(0.277533));
  CHECK(rate_of(10, 10).low == doctest::Approx(0.722467));
  CHECK(rate_of(10, 10).high == 1);
}

TEST_CASE("a duel is won only by more wins than luck explains") {
  CHECK(Duel{.wins = 8, .losses = 2}.chance_of_luck() == 56.0 / 1024);
  CHECK_FALSE(Duel{.wins = 6, .ties = 100}.won());
  CHECK(Duel{.wins = 7}.won());
  CHECK_FALSE(Duel{}.won());
  CHECK_FALSE(Duel{.wins = 1010, .losses = 990}.won());
  CHECK(Duel{.wins = 1100, .losses = 900}.won());
}
