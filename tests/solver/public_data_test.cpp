#include <doctest/doctest.h>

#include <string>
#include <utility>
#include <vector>

#include "stowage/io/read.hpp"
#include "stowage/solver/solver.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"
#include "support/problems.hpp"

namespace stowage {
namespace {

/// The cells of a public table, without its heading. Empty if the data is absent.
std::vector<std::vector<std::string>> rows_of(const std::string& path) {
  std::vector<std::vector<std::string>> rows;
  const std::string text = testing::shared_file(path).value_or("\n");
  std::vector<std::string> row(1);
  for (const char letter : text.substr(text.find('\n') + 1)) {
    if (letter == '\n') {
      rows.push_back(std::exchange(row, {""}));
    } else if (letter == ',') {
      row.emplace_back();
    } else if (letter != '\r') {
      row.back() += letter;
    }
  }
  return rows;
}

void check_optimum(const Problem& problem, const std::string& optimum,
                   std::initializer_list<const char*> exact_methods, bool with_hybrid = true) {
  for (const char* method : exact_methods) {
    CAPTURE(method);
    const Result result = solve(problem, resolve({{"method", method}, {"time-limit", "off"}}));
    if (optimum == "infeasible") {
      CHECK(result.status == Status::infeasible);
      continue;
    }
    CHECK(result.status == Status::optimal);
    CHECK(testing::oracle_value(problem, result.placement) == decimal(optimum));
  }
  if (!with_hybrid) return;
  Choices hybrid{{"method", "hybrid"}, {"time-limit", "off"}, {"stagnation", "0"}};
  if (optimum == "infeasible") {
    hybrid["generations"] = "20";
    CHECK_FALSE(solve(problem, resolve(hybrid)).has_placement());
  } else {
    hybrid.insert({{"generations", "5000"}, {"target", optimum}});
    CHECK(solve(problem, resolve(hybrid)).value == decimal(optimum));
  }
}

TEST_CASE("Each case that trips other solvers is proved, and the hybrid finds it too") {
  for (const auto& row : rows_of("cases/expected.csv")) {
    CAPTURE(row[0]);
    const Problem problem = io::read(testing::shared_file("cases/" + row[0]).value()).problem;
    check_optimum(problem, row[1], {"auto", "branch-and-bound", "dp"});
  }
}

TEST_CASE("The knapPI and mknap1 optima are proved, and the hybrid finds them too") {
  for (const auto& row : rows_of("instances/reference.csv")) {
    if (!row[0].starts_with("pisinger/knapPI") && row[0] != "orlib/mknap1.txt") continue;
    CAPTURE(row[0]);
    const std::string bytes = testing::shared_file("instances/" + row[0]).value();
    check_optimum(io::read(bytes, {.instance = std::stoi(row[1])}).problem, row[2], {"auto"});
  }
}

TEST_CASE("No bound passes a Jooken optimum, however far the search has come") {
  for (const auto& row : rows_of("instances/reference.csv")) {
    if (!row[0].starts_with("jooken/")) continue;
    CAPTURE(row[0]);
    const Problem problem = io::read(testing::shared_file("instances/" + row[0]).value()).problem;
    const Result result = solve(problem, resolve({{"method", "dp"}, {"memory", "1"}}));
    CHECK(result.bound >= decimal(row[2]));
    CHECK(result.value <= decimal(row[2]));
  }
}

TEST_CASE("Each small problem with rules, costs or a tight fit is settled at its known value") {
  for (const auto& row : rows_of("problems/reference.csv")) {
    if (!row[0].starts_with("small/")) continue;
    CAPTURE(row[0]);
    // No GA is likely to hit on the one way to fill five warehouses exactly.
    check_optimum(io::read(*testing::shared_file("problems/" + row[0])).problem, row[1], {"auto"},
                  row[0] != "small/exact-fill.json");
  }
}

}  // namespace
}  // namespace stowage
