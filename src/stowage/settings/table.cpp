#include "stowage/settings/table.hpp"

#include <array>
#include <type_traits>

#include "stowage/model/limits.hpp"
#include "stowage/settings/options.hpp"

namespace stowage {
namespace {

using Kind = Setting::Kind;
using Section = Setting::Section;
using Part = MethodInfo::Group;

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

template <Part Group>
bool with(const Settings& settings) {
  return reads(settings, Group);
}

template <Part Group, auto Member, auto Value>
bool when(const Settings& settings) {
  return reads(settings, Group) && settings.*Member == Value;
}

bool migrates(const Settings& settings) {
  return reads(settings, Part::islands) && settings.islands > 1;
}

/// Crowding pairs all genomes at random.
bool selects_parents(const Settings& settings) {
  return reads(settings, Part::generation_loop) && settings.survivors != Survivors::crowding;
}

template <Selection Chosen>
bool selects_by(const Settings& settings) {
  return selects_parents(settings) && settings.selection == Chosen;
}

constexpr auto is_generational =
    when<Part::generation_loop, &Settings::survivors, Survivors::generational>;

bool is_guarded(const Settings& settings) { return is_generational(settings) && settings.guard; }

bool schedules_mutation(const Settings& settings) {
  return reads(settings, Part::mutation_rate) && settings.mutation_schedule != Schedule::constant;
}

bool has_schedule(const Settings& settings) {
  return schedules_mutation(settings) || reads(settings, Part::cooling);
}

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
     .applies = with<Part::run>},
    {.key = "population",
     .label = "Population",
     .section = Section::basic,
     .kind = Kind::whole,
     .field = field<&Settings::population>,
     .range = {2, limits::population},
     .defaults = {"100"},
     .help = "How many genomes a generation has, on each island.",
     .paper_range = "50–200",
     .applies = with<Part::run>},
    {.key = "crossover-rate",
     .label = "Crossover rate",
     .section = Section::basic,
     .kind = Kind::share,
     .field = field<&Settings::crossover_rate>,
     .range = {0, 1},
     .defaults = {.paper = "0.8", .classic = "0.9"},
     .help = "The chance that two parents are crossed.",
     .paper_range = "70–90%",
     .applies = with<Part::crossover>},
    {.key = "mutation-rate",
     .label = "Genomes mutated",
     .section = Section::basic,
     .kind = Kind::share,
     .field = field<&Settings::mutation_rate>,
     .range = {0, 1},
     .defaults = {.paper = "0.07", .classic = "1"},
     .help = "The mutation rate per genome: the chance that it is mutated at all.",
     .paper_range = "5–10%",
     .applies = with<Part::mutation_rate>},
    {.key = "gene-rate",
     .label = "Genes flipped",
     .section = Section::basic,
     .kind = Kind::share,
     .field = field<&Settings::gene_rate>,
     .range = {0.000001, 1},
     .zero = "auto",
     .defaults = {"auto"},
     .help = "The mutation rate per gene of a mutated genome; auto flips one on average.",
     .paper_range = "1–10%",
     .applies = when<Part::mutation, &Settings::mutation, Mutation::flip_each>},
    {.key = "elitism",
     .label = "Elitism",
     .section = Section::basic,
     .kind = Kind::share,
     .field = field<&Settings::elitism>,
     .range = {0, 0.5},
     .defaults = {"0.03"},
     .help = "The share of the fittest genomes that pass on unchanged.",
     .paper_range = "2–5%",
     .applies = is_generational},
    {.key = "selection",
     .label = "Selection",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::selection>,
     .options = options::selections,
     .defaults = {.paper = "threshold", .classic = "tournament"},
     .help = "How parents are chosen.",
     .applies = selects_parents},
    {.key = "threshold",
     .label = "Threshold",
     .section = Section::operators,
     .kind = Kind::number,
     .field = field<&Settings::threshold>,
     .range = {0, 2},
     .defaults = {"1"},
     .help = "The fitness that a parent needs, as a multiple of the mean.",
     .applies = selects_by<Selection::threshold>},
    {.key = "tournament-size",
     .label = "Tournament size",
     .section = Section::operators,
     .kind = Kind::whole,
     .field = field<&Settings::tournament_size>,
     .range = {1, 64},
     .defaults = {"3"},
     .help = "How many genomes compete to become one parent.",
     .applies = selects_by<Selection::tournament>},
    {.key = "crossover",
     .label = "Crossover",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::crossover>,
     .options = options::crossovers,
     .defaults = {.paper = "one-point", .classic = "uniform"},
     .help = "How two parents' genes are shared between their children.",
     .applies = with<Part::crossover>},
    {.key = "inner-cut",
     .label = "Inner cut",
     .section = Section::operators,
     .kind = Kind::toggle,
     .field = field<&Settings::inner_cut>,
     .defaults = {.paper = "on", .classic = "off"},
     .help = "The cut leaves at least two genes after it, as in the paper.",
     .applies = when<Part::crossover, &Settings::crossover, Crossover::one_point>},
    {.key = "crossover-points",
     .label = "Cuts",
     .section = Section::operators,
     .kind = Kind::whole,
     .field = field<&Settings::crossover_points>,
     .range = {2, 64},
     .defaults = {"2"},
     .help = "How many cuts a multi-point crossover makes.",
     .applies = when<Part::crossover, &Settings::crossover, Crossover::multi_point>},
    {.key = "skip-uncrossed",
     .label = "Skip uncrossed",
     .section = Section::operators,
     .kind = Kind::toggle,
     .field = field<&Settings::skip_uncrossed>,
     .defaults = {.paper = "on", .classic = "off"},
     .help = "A pair that is not crossed adds nothing, as in the paper; otherwise it is copied.",
     .applies = selects_parents},
    {.key = "mutation",
     .label = "Mutation",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::mutation>,
     .options = options::mutations,
     .defaults = {.paper = "reverse-and-flip", .classic = "flip-each"},
     .help = "How a genome is changed at random.",
     .applies = with<Part::mutation>},
    {.key = "mutation-source",
     .label = "What is mutated",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::mutation_source>,
     .options = options::mutation_sources,
     .defaults = {.paper = "population", .classic = "children"},
     .help = "Which genomes may be mutated.",
     .applies = selects_parents},
    {.key = "mutation-rhythm",
     .label = "Mutation rhythm",
     .section = Section::operators,
     .kind = Kind::whole,
     .field = field<&Settings::mutation_rhythm>,
     .range = {1, 100},
     .defaults = {.paper = "2", .classic = "1"},
     .help = "Mutation happens only once in this many generations.",
     .paper_range = "2–3",
     .applies = with<Part::mutation_rate>},
    {.key = "mutation-schedule",
     .label = "Mutation schedule",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::mutation_schedule>,
     .options = options::schedules,
     .defaults = {"constant"},
     .help = "How the mutation rate changes: per gene with flip-each, otherwise per genome.",
     .applies = with<Part::mutation_rate>},
    {.key = "mutation-end",
     .label = "Final rate factor",
     .section = Section::operators,
     .kind = Kind::number,
     .field = field<&Settings::mutation_end>,
     .range = {0.001, 1000},
     .defaults = {"0.1"},
     .help = "The mutation rate at the end of the schedule, as a multiple of the first rate.",
     .applies = schedules_mutation},
    {.key = "temperature",
     .label = "First temperature",
     .section = Section::operators,
     .kind = Kind::number,
     .field = field<&Settings::temperature>,
     .range = {0, 100},
     .defaults = {"1"},
     .help = "As a multiple of the mean value of a gene. It cools to 1% of this.",
     .applies = with<Part::cooling>},
    {.key = "schedule-length",
     .label = "Schedule length",
     .section = Section::operators,
     .kind = Kind::whole,
     .field = field<&Settings::schedule_length>,
     .range = {1, 1e9},
     .zero = "auto",
     .defaults = {"auto"},
     .help = "In generations; auto is the run's limit of generations or evaluations, or else 500.",
     .applies = has_schedule},
    {.key = "overload",
     .label = "Overload",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::overload>,
     .options = options::overloads,
     .defaults = {.paper = "drop", .classic = "repair"},
     .help = "What becomes of a child that does not fit.",
     .applies = with<Part::overload>},
    {.key = "penalty",
     .label = "Penalty",
     .section = Section::operators,
     .kind = Kind::number,
     .field = field<&Settings::penalty>,
     .range = {0, 100},
     .defaults = {"2"},
     .help = "Each 1% of overload costs a genome this many percent of its value.",
     .applies = when<Part::overload, &Settings::overload, Overload::penalise>},
    {.key = "survivors",
     .label = "Survivor selection",
     .section = Section::operators,
     .kind = Kind::choice,
     .field = field<&Settings::survivors>,
     .options = options::survivors,
     .defaults = {"generational"},
     .help = "Which parents and children form the next generation.",
     .applies = with<Part::generation_loop>},
    {.key = "guard",
     .label = "Similarity guard",
     .section = Section::operators,
     .kind = Kind::toggle,
     .field = field<&Settings::guard>,
     .defaults = {.paper = "on", .classic = "off"},
     .help = "Breeds a generation again if it is too like the last one.",
     .applies = is_generational},
    {.key = "similarity",
     .label = "Similarity limit",
     .section = Section::operators,
     .kind = Kind::share,
     .field = field<&Settings::similarity>,
     .range = {0, 1},
     .defaults = {"0.75"},
     .help = "The overlap of chosen units above which the guard steps in.",
     .paper_range = "75%",
     .applies = is_guarded},
    {.key = "batches",
     .label = "Batches of 2:3:5",
     .section = Section::operators,
     .kind = Kind::toggle,
     .field = field<&Settings::batches>,
     .defaults = {"off"},
     .help = "Moves a unit's pieces as one lot, or as lots of 20, 30 and 50% if it is valuable.",
     .applies = with<Part::lots>},
    {.key = "islands",
     .label = "Islands",
     .section = Section::islands,
     .kind = Kind::whole,
     .field = field<&Settings::islands>,
     .range = {1, 16},
     .defaults = {"1"},
     .help = "How many populations evolve side by side.",
     .applies = with<Part::islands>},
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
     .applies = with<Part::run>},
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
     .applies = with<Part::run>},
    {.key = "target",
     .label = "Target value",
     .section = Section::stopping,
     .kind = Kind::number,
     .field = field<&Settings::target>,
     .range = {-1e17, 1e17},
     .zero = "off",
     .defaults = {"off"},
     .help = "Stops once a placement is worth this much.",
     .applies = with<Part::run>},
    {.key = "evaluations",
     .label = "Evaluations",
     .section = Section::stopping,
     .kind = Kind::whole,
     .field = field<&Settings::evaluations>,
     .range = {1, 1e15},
     .zero = "off",
     .defaults = {"off"},
     .help = "Stops after the generation in which this many genomes have been evaluated.",
     .applies = with<Part::run>},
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
    {.key = "alternatives",
     .label = "Next best plans",
     .section = Section::stopping,
     .kind = Kind::whole,
     .field = field<&Settings::alternatives>,
     .range = {0, 100},
     .zero = "off",
     .defaults = {"off"},
     .help = "How many further plans to find after the best one.",
     .applies = always},
});

}  // namespace

std::span<const Setting> setting_table() { return table; }

std::string_view label_of(Section section) {
  constexpr auto labels =
      std::to_array<std::string_view>({"Basics", "Operators", "Islands", "Stopping"});
  return labels.at(static_cast<std::size_t>(section));
}

std::string_view name_of(Method method) { return info_of(method).name; }

}  // namespace stowage
