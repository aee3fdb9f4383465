#include <algorithm>
#include <map>
#include <set>

#include "genetic/runs.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/settings/table.hpp"
#include "stowage/settings/version_1.hpp"
#include "support/oracle.hpp"

namespace stowage::genetic {
namespace {

using namespace testing;

std::shared_ptr<const Instance> hundred_units() { return shared_instance(generate_problem({})); }

const Population& population_of(const Run& run, int island = 0) {
  return run.islands()[island].state().population;
}

/// Any combination of the operators of version 1.0, for a short run.
Settings random_version_1_settings(Random& random) {
  Settings settings =
      resolve(replaying_version_1({{"method", random.chance(0.5) ? "paper" : "classic"},
                                   {"generations", "12"},
                                   {"migration-interval", "3"}}));
  for (const char* key : {"selection", "crossover", "mutation", "overload"}) {
    const Setting& setting = *find_setting(key);
    set(setting, settings,
        setting.options[random.below(static_cast<int>(setting.options.size()))].name);
  }
  settings.seed = random.below(1000);
  settings.population = 2 + random.below(14);
  settings.islands = 1 + random.below(2);
  settings.mutation_rate = random.fraction();
  settings.batches = random.chance(0.2);
  return settings;
}

/// Any combination of operators, for a short run.
Settings random_settings(Random& random) {
  Settings settings = random_version_1_settings(random);
  settings.survivors = static_cast<Survivors>(random.below(4));
  settings.mutation_source = static_cast<MutationSource>(random.below(2));
  settings.mutation_schedule = static_cast<Schedule>(random.below(3));
  settings.skip_uncrossed = random.chance(0.5);
  settings.inner_cut = random.chance(0.5);
  return settings;
}

/// Checks every child against the oracle, and remembers the best that fitted.
class Auditor : public Bystander {
 public:
  Auditor(const Problem& problem, const Encoding& encoding)
      : problem_(problem), encoding_(encoding) {}

  void mated(const Mating& mating) override {
    for (const Child& child : mating.children) {
      const auto value = oracle_value(problem_, encoding_.decode(child.settled));
      REQUIRE(value.has_value() == child.score.fits());
      if (!value) continue;
      REQUIRE(*value == encoding_.instance().value_step * child.score.value);
      best = std::max(best, value);
    }
  }

  std::optional<Decimal> best;

 private:
  const Problem& problem_;
  const Encoding& encoding_;
};

TEST_CASE("under any operators no fitness is stale, and the result is the best seen that fits") {
  Random random(1);
  for (int trial = 0; trial < 800; ++trial) {
    CAPTURE(trial);
    const Problem problem = trial % 2 == 0 ? mixed_problem(random) : ruled_problem(random);
    Run run(shared_instance(problem), random_settings(random));
    Auditor auditor(problem, *run.plan()->encoding);
    while (run.step(&auditor)) REQUIRE(population_of(run).size() == run.settings().population);
    const Result result = run.result();
    const auto optimum = oracle_optimum(problem);
    if (result.status == Status::infeasible) REQUIRE_FALSE(optimum);
    if (oracle_value(problem, {})) REQUIRE(result.has_placement());
    if (!result.has_placement()) continue;
    REQUIRE(oracle_value(problem, result.placement) == result.value);
    REQUIRE(result.value >= auditor.best);
    REQUIRE(result.bound >= optimum);
  }
}

TEST_CASE("both presets nearly always find the optimum of a small problem of any variant") {
  for (const char* method : {"paper", "classic"}) {
    Random random(2);
    int misses = 0;
    for (int trial = 0; trial < 150; ++trial) {
      const Problem problem = mixed_problem(random);
      const Run run = finished({shared_instance(problem), preset(method, {{"stagnation", "10"}})});
      const auto optimum = oracle_optimum(problem);
      REQUIRE(run.best_value().has_value() == optimum.has_value());
      misses += run.best_value() == optimum ? 0 : 1;
    }
    CHECK(misses <= 6);
  }
}

TEST_CASE("the best fitness never falls with elitism, and does fall without") {
  const auto falls = [](const char* elitism, const char* overload) {
    Run run(hundred_units(), preset("classic", {{"elitism", elitism},
                                                {"overload", overload},
                                                {"gene-rate", "20%"},
                                                {"population", "10"},
                                                {"generations", "60"}}));
    int count = 0;
    for (std::int64_t best = 0; run.step(); best = population_of(run).score(0).fitness) {
      count += population_of(run).score(0).fitness < best ? 1 : 0;
    }
    return count;
  };
  for (const char* overload : {"drop", "penalise", "repair"}) {
    CHECK(falls("1%", overload) == 0);
    CHECK(falls("0", overload) > 0);
  }
}

TEST_CASE("every genome above the threshold becomes a parent, with changing partners") {
  struct Register : Bystander {
    void mated(const Mating& mating) override {
      if (mating.mutant) return;
      partners[mating.mother.rank].insert(mating.father.rank);
      partners[mating.father.rank].insert(mating.mother.rank);
    }
    std::map<int, std::set<int>> partners;
  } couples;
  Run run(hundred_units(), preset("paper"));
  while (!run.work()) {
  }
  const int eligible = count_eligible(population_of(run), 1);
  run.step(&couples);
  CHECK(std::ssize(couples.partners) == eligible);
  CHECK(couples.partners.rbegin()->first == eligible - 1);
  CHECK(std::any_of(couples.partners.begin(), couples.partners.end(),
                    [](const auto& entry) { return entry.second.size() > 2; }));
}

TEST_CASE("mutation keeps to its rhythm") {
  struct Counter : Bystander {
    void mated(const Mating& mating) override {
      mutants += mating.children[0].mutated.empty() ? 0 : 1;
    }
    int mutants = 0;
  };
  Run run(hundred_units(), preset("paper", {{"mutation-rhythm", "3"}, {"mutation-rate", "50%"}}));
  while (run.generation() < 9) {
    Counter counter;
    run.step(&counter);
    CHECK((counter.mutants > 0) == (run.generation() % 3 == 0));
  }
}

TEST_CASE("the guard redoes only similar generations, a bounded number of times, and counts them") {
  struct Counter : Bystander {
    void guarded(double similarity, bool redo) override {
      if (redo) CHECK(similarity > 0.75);
      redone += redo && in_a_row == 0 ? 1 : 0;
      in_a_row = redo ? in_a_row + 1 : 0;
      CHECK(in_a_row <= most_redos);
    }
    int in_a_row = 0;
    int redone = 0;
  } counter;
  const auto sparse = shared_instance(generate_problem({.count = 300, .capacity_percent = 2}));
  Run run(sparse, preset("paper"));
  run.step(&counter);
  CHECK(counter.redone == 0);
  run = finished(run, &counter);
  CHECK(counter.redone > 0);
  CHECK(run.islands()[0].state().redone == counter.redone);
  CHECK(finished({sparse, preset("paper", {{"guard", "off"}})}).islands()[0].state().redone == 0);
}

TEST_CASE("each stop ends the run where it says") {
  const auto run_with = [](Choices choices) {
    choices.emplace("stagnation", "0");
    return finished({hundred_units(), preset("classic", choices)});
  };
  const Run limited = run_with({{"generations", "7"}});
  CHECK(limited.stop() == Stop::generations);
  CHECK(limited.generation() == 7);
  const Run stagnant = run_with({{"stagnation", "5"}});
  CHECK(stagnant.stop() == Stop::stagnation);
  CHECK(run_with({{"generations", std::to_string(stagnant.generation() - 5)}}).best_value() ==
        stagnant.best_value());
  CHECK(run_with({{"generations", std::to_string(stagnant.generation() - 6)}}).best_value() <
        stagnant.best_value());
  const Run targeted = run_with({{"target", limited.result().value.text()}});
  CHECK(targeted.stop() == Stop::target);
  CHECK(targeted.best_value() == limited.best_value());
  const Run counted = run_with({{"evaluations", "1000"}});
  CHECK(counted.stop() == Stop::evaluations);
  CHECK(counted.evaluations() >= 1000);
  CHECK(counted.evaluations() < 1100);
}

TEST_CASE(
    "a time limit ends a huge run within a generation, because a slice is only a few genomes") {
  Run run(shared_instance(generate_problem({.count = 100'000})),
          preset("paper", {{"population", "10000"}, {"time-limit", "0.001"}}));
  run.work();
  CHECK(run.evaluations() < 10);
  run = finished(run);
  CHECK(run.stop() == Stop::time);
  CHECK(run.evaluations() < 1000);
}

TEST_CASE("a run beyond the memory budget is refused before it starts") {
  const auto instance = shared_instance(generate_problem({.count = 20'000}));
  CHECK_THROWS_WITH_AS(
      Run(instance, preset("paper", {{"population", "10000"}, {"memory", "20"}})),
      R"(this run needs 50 MB, but the memory budget is 20 MB: lower the population or raise the setting "memory")",
      InputError);
}

TEST_CASE(
    "a run is the same whether it is watched, copied in mid-generation or spread over islands") {
  const auto instance = shared_instance(generate_problem({.count = 5000}));
  const Settings settings = preset("paper", {{"islands", "3"},
                                             {"migration-interval", "4"},
                                             {"generations", "10"},
                                             {"population", "150"}});
  const Run plain = finished({instance, settings});
  Bystander bystander;
  CHECK(fingerprint(finished({instance, settings}, &bystander)) == fingerprint(plain));

  Run original(instance, settings);
  while (original.generation() < 5) original.work();
  REQUIRE_FALSE(original.work());
  CHECK(fingerprint(finished(original)) == fingerprint(plain));

  const Spread backwards = [](int count, const std::function<void(int)>& task) {
    while (count-- > 0) task(count);
  };
  for (const double seconds : {0.0, 100.0}) {
    Run apart(instance, settings);
    while (apart.advance(seconds, backwards)) {
    }
    CHECK(fingerprint(apart) == fingerprint(plain));
    CHECK(apart.result().placement == plain.result().placement);
  }
}

// The two numbers were recorded with version 1.0.
TEST_CASE("a seed gives the run of version 1.0 on every platform, and another seed gives another") {
  Problem general = generate_problem({.count = 40, .capacity_percent = 20});
  general.warehouses.resize(3, general.warehouses[0]);
  general.units[3].quantity = 9;
  general.units[5].rule = Rule::must;
  general.units[7].group = general.units[8].group = "carrier";
  Random random(3);
  std::uint64_t print = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const auto instance = trial % 2 == 0 ? hundred_units() : shared_instance(general);
    print =
        Random::mix(print, fingerprint(finished({instance, random_version_1_settings(random)})));
  }
  CHECK(print == 7402360023139540157U);
  const auto print_for = [](const char* seed) {
    return fingerprint(finished(
        {hundred_units(), resolve(replaying_version_1({{"method", "paper"}, {"seed", seed}}))}));
  };
  CHECK(print_for("7") == 17953151662890125400U);
  CHECK(print_for("8") != print_for("7"));
}

TEST_CASE("migration copies an island's fittest to the next one") {
  const auto has_neighbours_best = [](const char* migrants) {
    const Run run = finished({hundred_units(), preset("classic", {{"islands", "2"},
                                                                  {"migration-interval", "3"},
                                                                  {"generations", "3"},
                                                                  {"migrants", migrants}})});
    return population_of(run, 0).score(0).value == population_of(run, 1).score(0).value;
  };
  CHECK(has_neighbours_best("1"));
  CHECK_FALSE(has_neighbours_best("0"));
}

TEST_CASE("a warm start is in the first population, repaired if it no longer fits") {
  const Result earlier = finished({hundred_units(), preset("classic")}).result();
  const Settings brief = preset("paper", {{"generations", "1"}});
  CHECK(finished({hundred_units(), brief, earlier.placement}).best_value() >= earlier.value);
  const Problem smaller = generate_problem({.capacity_percent = 30});
  Placement untidy = earlier.placement;
  untidy.push_back({500, 9, -1});
  const Result warm = finished({shared_instance(smaller), brief, untidy}).result();
  CHECK(oracle_value(smaller, warm.placement) == warm.value);
  CHECK(warm.value > finished({shared_instance(smaller), brief}).result().value);
}

TEST_CASE("after any change, at any moment, the result is right for the new problem") {
  Random random(4);
  for (int trial = 0; trial < 300; ++trial) {
    CAPTURE(trial);
    Problem problem = mixed_problem(random);
    Run run(shared_instance(problem), random_settings(random));
    for (int change = 0; change < 3; ++change) {
      for (int slices = random.below(6); slices > 0; --slices) run.work();
      problem.units[0].value = Decimal(random.between(0, 40));
      problem.warehouses[0].capacity[0] = Decimal(random.between(1, 25));
      const std::int64_t generation = run.generation();
      run.change(shared_instance(problem), random_settings(random));
      REQUIRE(run.generation() == generation);
      if (run.best_value())
        REQUIRE(oracle_value(problem, run.result().placement) == run.best_value());
    }
    Auditor auditor(problem, *run.plan()->encoding);
    run = finished(run, &auditor);
    if (run.best_value())
      REQUIRE(oracle_value(problem, run.result().placement) == run.best_value());
  }
}

TEST_CASE("a population takes up a unit that has become valuable") {
  Problem problem = generate_problem({});
  Run run(shared_instance(problem), preset("classic"));
  while (run.generation() < 40) run.step();
  const auto pieces = pieces_by_unit(run.result().placement, 100);
  const auto spurned = std::find(pieces.begin(), pieces.end(), 0) - pieces.begin();
  problem.units[spurned].value = Decimal(50'000);
  run.change(shared_instance(problem), run.settings());
  CHECK(pieces_by_unit(finished(run).result().placement, 100)[spurned] == 1);
}

TEST_CASE("the paper's boundary values and the smallest problems are solved") {
  std::vector<Cargo> hundred(100, {"0", "500"});
  hundred[99] = {"100000", "0.1"};
  const std::vector<std::pair<Problem, std::string_view>> cases{
      {plain_problem("0.1", {{"100000", "0.1"}}), "100000"},
      {plain_problem("500", {{"0", "500"}}), "0"},
      {plain_problem("499.9", {{"100000", "500"}}), "0"},
      {plain_problem("500", {{"3", "500"}, {"4", "0.1"}}), "4"},
      {plain_problem("0.3", {{"0.02", "0.1"}, {"0.03", "0.2"}, {"0.04", "0.3"}}), "0.05"},
      {plain_problem("25000.1", hundred), "100000"}};
  for (const auto& [problem, optimum] : cases) {
    for (const char* method : {"paper", "classic"}) {
      CHECK(finished({shared_instance(problem), preset(method)}).best_value() == decimal(optimum));
    }
  }
}

}  // namespace
}  // namespace stowage::genetic
