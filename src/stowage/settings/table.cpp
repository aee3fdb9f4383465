#include "stowage/settings/table.hpp"

#include <array>
#include <type_traits>

#include "stowage/model/limits.hpp"
#include "stowage/settings/options.hpp"

namespace stowage {
namespace {

using Kind = Setting::Kind;
using Section = Setting::Section;

/// The largest whole number that JavaScript holds exactly.
constexpr double largest_seed = 9'007'199'254'740'991;

template <typename Value>
Decimal to_number(Value value) {
  if constexpr (std::is_same_v<Value, Decimal>) {
    return value;
  } else if constexpr (std::is_same_v<Value, double>) {
    return Decimal::nearest(value);
  } else {
    return Decimal(static_cast<std::int64_t>(value));
  }
}

template <typename Value>
void assign(Value& value, Decimal number) {
  if constexpr (std::is_same_v<Value, Decimal>) {
    value = number;
  } else if constexpr (std::is_same_v<Value, double>) {
    value = number.to_double();
  } else {
    value = static_cast<Value>(number.millionths() / Decimal::millionths_in_one);
  }
}

template <auto Member>
constexpr Setting::Field field{
    [](const Settings& settings) { return to_number(settings.*Member); },
    [](Settings& settings, Decimal number) { assign(settings.*Member, number); }};

bool always(const Settings& /*settings*/) { return true; }

/// `auto` may run the hybrid.
bool evolves(const Settings& settings) {
  return is_genetic(settings.method) || settings.method == Method::automatic;
}

/// The hybrid brings its own operators.
bool breeds_plainly(const Settings& settings) {
  return settings.method == Method::paper || settings.method == Method::classic;
}

template <auto Member, auto Value>
bool when(const Settings& settings) {
  return breeds_plainly(settings) && settings.*Member == Value;
}

bool is_preset(const Settings& settings) { return is_genetic(settings.method); }

bool migrates(const Settings& settings) { return is_preset(settings) && settings.islands > 1; }

constexpr auto table = std::to_array<Setting>({
    {.key = "method",
     .label = "Method",
     .section = Section::basic,
     .kind = Kind::choice,
     .field = field<&Settings::method>,
     .options = options::methods,
     .defaults = {"auto"},
     .help = "How the placement is searched for.",
     .applies = always},
    {.key = "seed",
     .label = "Seed",
     .section = Section::basic,
     .kind = Kind::whole,
     .field = field<&Settings::seed>,
     .range = {0, largest_seed},
     .defaults = {"1"},
     .help = "The same problem, settings and seed give the same run everywhere.",
     .applies = evolves},
    {.key = "population",
     .label = "Population",
     .section = Section::basic,
     .kind = Kind::whole,
     .field = field<&Settings::population>,
     .range = {2, limits::population},
     .defaults = {"100"},
     .help = "How many genomes live at a time, on each island.",
     .paper_range = "50–200",
     .applies = evolves},
    {.key = "crossover-rate",
     .label = "Crossover rate",
     .section = Section::basic,
     .kind = Kind::share,
     .field = field<&Settings::crossover_rate>,
     .range = {0, 1},
     .defaults = {.paper = "0.8", .classic = "0.9"},
     .help = "The chance that two parents are crossed rather than copied.",
     .paper_range = "70–90%",
     .applies = breeds_plainly},
    {.key = "mutation-rate",
     .label = "Mutation rate",
     .section = Section::basic,
     .kind = Kind::share,
     .field = field<&Settings::mutation_rate>,
     .range = {0, 1},
     .defaults = {.paper = "0.07", .classic = "1"},
     .help = "The chance that a child goes through mutation.",
     .paper_range = "5–10%",
     .applies = breeds_plainly},
    {.key = "elitism",
     .label = "Elitism",
     .section = Section::basic,
     .kind = Kind::share,
     .field = field<&Settings::elitism>,
     .range = {0, 0.5},
     .defaults = {"0.03"},
     .help = "The share of the fittest genomes that pass on unchanged.",
     .paper_range = "2–5%",
     .applies = breeds_plainly},
    {.key = "selection",
     .label = "Selection",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::selection>,
     .options = options::selections,
     .defaults = {.paper = "threshold", .classic = "tournament"},
     .help = "How parents are chosen.",
     .applies = breeds_plainly},
    {.key = "threshold",
     .label = "Threshold",
     .section = Section::operators,
     .kind = Kind::number,
     .field = field<&Settings::threshold>,
     .range = {0, 2},
     .defaults = {"1"},
     .help = "The fitness that a parent needs, as a multiple of the mean.",
     .applies = when<&Settings::selection, Selection::threshold>},
    {.key = "tournament-size",
     .label = "Tournament size",
     .section = Section::operators,
     .kind = Kind::whole,
     .field = field<&Settings::tournament_size>,
     .range = {1, 64},
     .defaults = {"3"},
     .help = "How many genomes compete to become one parent.",
     .applies = when<&Settings::selection, Selection::tournament>},
    {.key = "crossover",
     .label = "Crossover",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::crossover>,
     .options = options::crossovers,
     .defaults = {.paper = "one-point", .classic = "uniform"},
     .help = "How two parents' genes are shared between their children.",
     .applies = breeds_plainly},
    {.key = "crossover-points",
     .label = "Cuts",
     .section = Section::operators,
     .kind = Kind::whole,
     .field = field<&Settings::crossover_points>,
     .range = {2, 64},
     .defaults = {"2"},
     .help = "How many cuts a multi-point crossover makes.",
     .applies = when<&Settings::crossover, Crossover::multi_point>},
    {.key = "mutation",
     .label = "Mutation",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::mutation>,
     .options = options::mutations,
     .defaults = {.paper = "reverse-and-flip", .classic = "flip-each"},
     .help = "How a child is changed at random.",
     .applies = breeds_plainly},
    {.key = "gene-rate",
     .label = "Gene rate",
     .section = Section::operators,
     .kind = Kind::share,
     .field = field<&Settings::gene_rate>,
     .range = {0.000001, 1},
     .zero = "auto",
     .defaults = {"auto"},
     .help = "The chance that each gene flips; auto flips one gene of a genome on average.",
     .paper_range = "1–10%",
     .applies = when<&Settings::mutation, Mutation::flip_each>},
    {.key = "mutation-rhythm",
     .label = "Mutation rhythm",
     .section = Section::operators,
     .kind = Kind::whole,
     .field = field<&Settings::mutation_rhythm>,
     .range = {1, 100},
     .defaults = {.paper = "2", .classic = "1"},
     .help = "Mutation happens only once in this many generations.",
     .paper_range = "2–3",
     .applies = breeds_plainly},
    {.key = "overload",
     .label = "Overload",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::overload>,
     .options = options::overloads,
     .defaults = {.paper = "drop", .classic = "repair"},
     .help = "What becomes of a child that does not fit.",
     .applies = breeds_plainly},
    {.key = "penalty",
     .label = "Penalty",
     .section = Section::operators,
     .kind = Kind::number,
     .field = field<&Settings::penalty>,
     .range = {0, 100},
     .defaults = {"2"},
     .help = "Each 1% of overload costs a genome this many percent of its value.",
     .applies = when<&Settings::overload, Overload::penalise>},
    {.key = "guard",
     .label = "Similarity guard",
     .section = Section::operators,
     .kind = Kind::toggle,
     .field = field<&Settings::guard>,
     .defaults = {.paper = "on", .classic = "off"},
     .help = "Breeds a generation again if it is too like the last one.",
     .applies = breeds_plainly},
    {.key = "similarity",
     .label = "Similarity limit",
     .section = Section::operators,
     .kind = Kind::share,
     .field = field<&Settings::similarity>,
     .range = {0, 1},
     .defaults = {"0.75"},
     .help = "The overlap of chosen units above which the guard steps in.",
     .paper_range = "75%",
     .applies = when<&Settings::guard, true>},
    {.key = "batches",
     .label = "Batches of 2:3:5",
     .section = Section::operators,
     .kind = Kind::toggle,
     .field = field<&Settings::batches>,
     .defaults = {"off"},
     .help = "Moves a unit's pieces as one lot, or as lots of 20, 30 and 50% if it is valuable.",
     .applies = is_preset},
    {.key = "islands",
     .label = "Islands",
     .section = Section::islands,
     .kind = Kind::whole,
     .field = field<&Settings::islands>,
     .range = {1, 16},
     .defaults = {"1"},
     .help = "How many populations evolve side by side.",
     .applies = is_preset},
    {.key = "migration-interval",
     .label = "Migration interval",
     .section = Section::islands,
     .kind = Kind::whole,
     .field = field<&Settings::migration_interval>,
     .range = {1, 100'000},
     .defaults = {"20"},
     .help = "How many generations pass between migrations.",
     .applies = migrates},
    {.key = "migrants",
     .label = "Migrants",
     .section = Section::islands,
     .kind = Kind::whole,
     .field = field<&Settings::migrants>,
     .range = {0, 100},
     .defaults = {"2"},
     .help = "How many of an island's fittest genomes are copied to the next island.",
     .applies = migrates},
    {.key = "generations",
     .label = "Generations",
     .section = Section::stopping,
     .kind = Kind::whole,
     .field = field<&Settings::generations>,
     .range = {1, 1e9},
     .zero = "off",
     .defaults = {.paper = "300", .classic = "500", .hybrid = "off"},
     .help = "Stops after this many generations.",
     .paper_range = "100–500",
     .applies = evolves},
    {.key = "stagnation",
     .label = "Stagnation",
     .section = Section::stopping,
     .kind = Kind::whole,
     .field = field<&Settings::stagnation>,
     .range = {0, 1e9},
     .zero = "off",
     .defaults = {.paper = "20", .classic = "100", .hybrid = "5000"},
     .help = "Stops after this many generations without a better placement.",
     .paper_range = "20",
     .applies = evolves},
    {.key = "target",
     .label = "Target value",
     .section = Section::stopping,
     .kind = Kind::number,
     .field = field<&Settings::target>,
     .range = {0, 1e17},
     .zero = "off",
     .defaults = {"off"},
     .help = "Stops once a placement is worth this much.",
     .applies = evolves},
    {.key = "evaluations",
     .label = "Evaluations",
     .section = Section::stopping,
     .kind = Kind::whole,
     .field = field<&Settings::evaluations>,
     .range = {1, 1e15},
     .zero = "off",
     .defaults = {"off"},
     .help = "Stops after the generation in which this many genomes have been evaluated.",
     .applies = evolves},
    {.key = "time-limit",
     .label = "Time limit (s)",
     .section = Section::stopping,
     .kind = Kind::number,
     .field = field<&Settings::time_limit>,
     .range = {0.001, 1e6},
     .zero = "off",
     .defaults = {.paper = "off", .hybrid = "2"},
     .help = "Stops after this many seconds; other stops then apply only if they are set too.",
     .applies = always},
    {.key = "memory",
     .label = "Memory (MB)",
     .section = Section::stopping,
     .kind = Kind::whole,
     .field = field<&Settings::memory>,
     .range = {1, 65'536},
     .defaults = {"512"},
     .help = "The most megabytes that a method may use.",
     .applies = always},
});

}  // namespace

std::span<const Setting> setting_table() { return table; }

std::string_view label_of(Section section) {
  constexpr auto labels =
      std::to_array<std::string_view>({"Basics", "Operators", "Islands", "Stopping"});
  return labels.at(static_cast<std::size_t>(section));
}

std::string_view name_of(Method method) {
  return options::methods.at(static_cast<std::size_t>(method)).name;
}

}  // namespace stowage
