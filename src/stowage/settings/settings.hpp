#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <string>

#include "stowage/model/decimal.hpp"

namespace stowage {

/// The settings that the user gave, as text by key: {"method": "paper", "seed": "7"}. Flags, files,
/// links and widgets all speak this; whatever is missing takes the method's default.
using Choices = std::map<std::string, std::string>;

/// `automatic`, `paper`, `classic` and so on: one for each row of method_rows.hpp.
enum class Method : std::uint8_t {
#define STOWAGE_METHOD(enumerator, ...) enumerator,
#include "stowage/settings/method_rows.hpp"
#undef STOWAGE_METHOD
};

/// Whether `method` works on genomes, generation by generation, and so can be watched as a
/// `genetic::Run`. This includes the baselines.
constexpr bool is_genetic(Method method) {
  enum class Kind : std::uint8_t { direct, genetic };
  constexpr std::array kinds{
#define STOWAGE_METHOD(enumerator, kind, ...) Kind::kind,
#include "stowage/settings/method_rows.hpp"
#undef STOWAGE_METHOD
  };
  return kinds.at(static_cast<std::size_t>(method)) == Kind::genetic;
}

enum class Selection : std::uint8_t { threshold, roulette, rank, tournament, random };
enum class Crossover : std::uint8_t { one_point, multi_point, uniform };
enum class Mutation : std::uint8_t {
  reverse_and_flip,
  flip_one,
  flip_each,
  swap,
  scramble,
  inversion
};
enum class Overload : std::uint8_t { drop, penalise, repair };
enum class MutationSource : std::uint8_t { children, population };
enum class Survivors : std::uint8_t { generational, steady_state, mu_plus_lambda, crowding };
enum class Schedule : std::uint8_t { constant, linear, exponential };

/// A user's own crossover or mutation, in place of the one that the settings name. Each changes
/// genes in place. A gene is 0 if its lot is left out, or else its warehouse, counted from 1.
/// An exception ends the run and reaches its caller. With islands on several threads, the
/// functions are called from all of them.
struct CustomOperators {
  struct Context {
    int warehouses = 1;           ///< The largest value of a gene.
    std::int64_t generation = 0;  ///< The one that is being bred.
    /// A number from 0 up to 1, from the run's own generator, so that the seed decides the run.
    std::function<double()> random{};
  };

  /// Is given copies of two parents, and turns them into two children.
  std::function<void(std::span<int> first, std::span<int> second, const Context&)> crossover{};
  std::function<void(std::span<int> genes, const Context&)> mutation{};
};

/// Every setting with a value in range. Made by `resolve`; table.cpp has each one's meaning, range
/// and defaults. A setting that is off holds 0.
struct Settings {
  Method method = Method::automatic;
  std::int64_t seed = 0;
  int population = 0;  ///< Of each island.
  double crossover_rate = 0;
  double mutation_rate = 0;
  double elitism = 0;

  Selection selection{};
  double threshold = 0;
  int tournament_size = 0;
  Crossover crossover{};
  int crossover_points = 0;
  Mutation mutation{};
  double gene_rate = 0;  ///< 0 for one gene in a genome, on average.
  int mutation_rhythm = 0;
  Overload overload{};
  double penalty = 0;
  bool guard = false;
  double similarity = 0;
  bool batches = false;

  int islands = 0;
  int migration_interval = 0;
  int migrants = 0;

  std::int64_t generations = 0;
  std::int64_t stagnation = 0;
  Decimal target{};
  std::int64_t evaluations = 0;
  double time_limit = 0;    ///< In seconds.
  std::int64_t memory = 0;  ///< In megabytes.

  int alternatives = 0;  ///< How many next best plans are wanted.
  MutationSource mutation_source{};
  bool skip_uncrossed = false;
  bool inner_cut = false;
  Survivors survivors{};
  Schedule mutation_schedule{};
  double mutation_end = 0;
  std::int64_t schedule_length = 0;  ///< 0 for the length of the run.
  double temperature = 0;

  /// Set by a program after `resolve`, and must outlive every run that uses it. It is not among the
  /// choices, so no file or link holds it.
  const CustomOperators* operators = nullptr;

  bool operator==(const Settings&) const = default;
};

/// The defaults of the chosen method with `choices` laid over them. Under a time limit, the other
/// stops apply only where they are chosen too. Throws InputError naming the key of an unknown
/// setting or a bad value.
Settings resolve(const Choices& choices);

/// The fewest choices that resolve to `settings`. The method is always among them.
Choices choices_of(const Settings& settings);

}  // namespace stowage
