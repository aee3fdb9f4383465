#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "stowage/model/decimal.hpp"

namespace stowage {

/// The settings that the user gave, as text by key: {"method": "paper", "seed": "7"}. Flags, files,
/// links and widgets all speak this; whatever is missing takes the method's default.
using Choices = std::map<std::string, std::string>;

enum class Method : std::uint8_t {
  automatic,
  paper,
  classic,
  hybrid,
  greedy,
  dp,
  branch_and_bound,
  brute_force
};

/// Whether `method` is one of the three presets of the genetic algorithm.
constexpr bool is_genetic(Method method) {
  return method == Method::paper || method == Method::classic || method == Method::hybrid;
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

  bool operator==(const Settings&) const = default;
};

/// The defaults of the chosen method with `choices` laid over them. Under a time limit, the other
/// stops apply only where they are chosen too. Throws InputError naming the key of an unknown
/// setting or a bad value.
Settings resolve(const Choices& choices);

/// The fewest choices that resolve to `settings`. The method is always among them.
Choices choices_of(const Settings& settings);

}  // namespace stowage
