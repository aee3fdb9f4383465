// The table of methods. It has no include guard, because it is expanded several times:
//
//   STOWAGE_METHOD(enumerator, kind, the other members of MethodInfo)
//
// Each row needs a function `methods::enumerator()` in a file of solver/methods/, or the library
// does not link. Add new rows last.
#ifdef STOWAGE_METHOD
// clang-format off

STOWAGE_METHOD(automatic, direct,
    .name = "auto", .label = "Auto",
    .help = "The best answer in the time allowed, with a proof where one is cheap.",
    .settings = {Group::run}, .preset = Preset::hybrid, .features = Features::all())

STOWAGE_METHOD(paper, genetic,
    .name = "paper", .label = "Paper",
    .help = "The genetic algorithm of Mamedova and Khizhnyakova.",
    .settings = textbook_groups, .preset = Preset::paper, .features = Features::all())

STOWAGE_METHOD(classic, genetic,
    .name = "classic", .label = "Classic",
    .help = "The textbook genetic algorithm, for experiments.",
    .settings = textbook_groups, .preset = Preset::classic, .features = Features::all())

STOWAGE_METHOD(hybrid, genetic,
    .name = "hybrid", .label = "Hybrid",
    .help = "The strongest genetic algorithm here, guided by exact methods.",
    .settings = {Group::run, Group::lots, Group::islands},
    .preset = Preset::hybrid, .features = Features::all())

STOWAGE_METHOD(greedy, direct,
    .name = "greedy", .label = "Greedy",
    .help = "Takes the units with the most value for their size first.",
    .features = Features::all())

STOWAGE_METHOD(dp, direct,
    .name = "dp", .label = "Dynamic programming",
    .help = "Proves the optimum by building on partial loads.",
    .features = plain_features)

STOWAGE_METHOD(branch_and_bound, direct,
    .name = "branch-and-bound", .label = "Branch and bound",
    .help = "Proves the optimum by ruling out whole branches.",
    .features = Features::all())

STOWAGE_METHOD(brute_force, direct,
    .name = "brute-force", .label = "Brute force",
    .help = "Tries every placement.",
    .features = Features::all())

STOWAGE_METHOD(random_search, genetic,
    .name = "random-search", .label = "Random search",
    .help = "A baseline: makes every genome at random, and remembers the best.",
    .settings = {Group::run, Group::lots, Group::overload},
    .preset = Preset::classic, .own_defaults = {{{"stagnation", "off"}}},
    .features = Features::all())

STOWAGE_METHOD(hill_climbing, genetic,
    .name = "hill-climbing", .label = "Hill climbing",
    .help = "A baseline: mutates one genome, and keeps each change that is no worse.",
    .settings = {Group::run, Group::lots, Group::mutation, Group::overload},
    .preset = Preset::classic, .own_defaults = {{{"stagnation", "off"}}},
    .features = Features::all())

STOWAGE_METHOD(annealing, genetic,
    .name = "annealing", .label = "Simulated annealing",
    .help = "A baseline: like hill climbing, but also keeps some worse changes, fewer as it cools.",
    .settings = {Group::run, Group::lots, Group::mutation, Group::overload, Group::cooling},
    .preset = Preset::classic, .own_defaults = {{{"stagnation", "off"}}},
    .features = Features::all())

STOWAGE_METHOD(nsga2, genetic,
    .name = "nsga2", .label = "NSGA-II",
    .help = "A genetic algorithm with two objectives: more value and less load.",
    .settings = {Group::run, Group::lots, Group::crossover, Group::mutation, Group::mutation_rate,
                 Group::overload},
    .preset = Preset::classic, .own_defaults = {{{"stagnation", "off"}}},
    .features = Features::all())

// clang-format on
#endif
