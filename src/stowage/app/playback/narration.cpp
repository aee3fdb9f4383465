#include "stowage/app/playback/narration.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "stowage/genetic/mutation.hpp"
#include "stowage/io/text/wording.hpp"

namespace stowage::app {
namespace {

using genetic::Fate;
using Incumbent = GenerationRecord;

const Settings& settings_of(const Incumbent& record) { return record.plan->settings; }

std::string fitness_text(const Incumbent& record, const genetic::Score& score) {
  return record.measured(score.fitness).grouped();
}

/// To as many places as the problem's values have.
std::string mean_text(const Incumbent& record, const std::vector<genetic::Score>& scores,
                      double times = 1) {
  const Decimal step = record.measured(1);
  const double mean = mean_fitness(record, scores) * times;
  return (step.is_whole() ? Decimal::nearest(std::round(mean))
                          : step * std::llround(mean / step.to_double()))
      .grouped();
}

/// "1 of 97 children is", "5 of 97 children are".
std::string some_children(int count, const Incumbent& record, std::string_view one,
                          std::string_view many) {
  return grouped(count) + " of " + grouped(record.children) +
         (record.is_hybrid ? " sampled " : " ") + (record.children == 1 ? "child " : "children ") +
         std::string(count == 1 ? one : many);
}

std::string tell_evaluation(const Incumbent& record) {
  const auto overloaded = std::count_if(record.parents.begin(), record.parents.end(),
                                        [](const genetic::Score& score) { return !score.fits(); });
  return "Each of the " + io::counted(std::ssize(record.parents), "genome") +
         " is scored by the value of its cargo" +
         (overloaded == 0
              ? ""
              : ", less a penalty for the " + grouped(overloaded) + " with an overload") +
         ": the best has " + fitness_text(record, record.parents.front()) + ", the mean is " +
         mean_text(record, record.parents) + " and the worst has " +
         fitness_text(record, record.parents.back()) + ".";
}

std::string tell_elites(const Incumbent& record) {
  const std::string best = fitness_text(record, record.parents.front());
  if (record.is_hybrid)
    return "The hybrid needs no elites: a child only ever replaces the least fit genome, so the "
           "best, worth " +
           best + ", stays.";
  if (record.elites == 0)
    return "Elitism is off, so even the fittest genome, worth " + best + ", may be lost.";
  const std::string who =
      record.elites == 1
          ? "The fittest genome, worth " + best + ", passes"
          : "The " + grouped(record.elites) + " fittest genomes, worth up to " + best + ", pass";
  return who + " on unchanged, so the best cannot be lost.";
}

std::string tell_selection(const Incumbent& record) {
  const Settings& settings = settings_of(record);
  const std::string couples = io::counted(record.matings, "couple");
  if (record.is_hybrid)
    return "Each parent is the fitter of two genomes drawn at random from the " +
           grouped(std::ssize(record.parents)) + ".";
  const std::string fittest =
      "; the fittest genome is chosen " + io::counted(record.times_chosen.front(), "time") + ".";
  switch (settings.selection) {
    case Selection::threshold:
      return "The " + grouped(record.eligible) + " fittest genomes pass the threshold of " +
             mean_text(record, record.parents, settings.threshold) + " and pair up into " +
             couples + ", from the fittest down.";
    case Selection::roulette:
      return "A wheel on which each genome's slice is as large as its fitness is spun for " +
             couples + fittest;
    case Selection::rank:
      return "A wheel on which slices shrink evenly from first rank to last is spun for " +
             couples + fittest;
    case Selection::tournament:
      return "For " + couples + ", each parent is the fittest of " +
             io::counted(settings.tournament_size, "genome") + " drawn at random" + fittest;
    case Selection::random: break;
  }
  return "The parents of " + couples + " are drawn by chance alone, whatever their fitness" +
         fittest;
}

std::string tell_crossover(const Incumbent& record) {
  const Settings& settings = settings_of(record);
  if (record.is_hybrid)
    return "Each couple has one child, which takes each gene from one parent or the other by "
           "chance.";
  if (record.crossings == 0)
    return "No couple is crossed, so all " + grouped(record.children) +
           " children start as copies of their parents.";
  std::string how = "each gene on the toss of a coin";
  if (settings.crossover == Crossover::one_point) how = "all genes after a random cut";
  if (settings.crossover == Crossover::multi_point)
    how = "every other stretch between " + grouped(settings.crossover_points) + " random cuts";
  return grouped(record.crossings) + " of " + io::counted(record.matings, "couple") +
         (record.crossings == 1 ? " trades " : " trade ") + how + " to make two children" +
         (record.crossings < record.matings ? "; the others are copied." : ".");
}

std::string tell_mutation(const Incumbent& record) {
  /// In the order of `Mutation`.
  constexpr auto deeds = std::to_array<std::string_view>(
      {"a segment is reversed, then one unit is added or removed", "one unit is added or removed",
       "each gene has a small chance to flip", "two genes change places", "a segment is shuffled",
       "a segment is reversed"});
  const Settings& settings = settings_of(record);
  if (!record.is_hybrid && !genetic::mutates_in(record.generation, settings)) {
    const std::int64_t next =
        (record.generation / settings.mutation_rhythm + 1) * settings.mutation_rhythm;
    return "No child is mutated: mutation comes only once in " + grouped(settings.mutation_rhythm) +
           " generations, next in generation " + grouped(next) + ".";
  }
  if (record.mutants == 0) return "As it happens, mutation changes none of the children.";
  const std::string_view deed =
      record.is_hybrid ? "a few genes flip" : deeds.at(static_cast<std::size_t>(settings.mutation));
  return some_children(record.mutants, record, "is", "are") +
         " changed by mutation: " + std::string(deed) + ".";
}

std::string tell_repair(const Incumbent& record) {
  if (record.is_hybrid)
    return "Every child sheds its least promising units until it fits, and is then filled up with "
           "the most promising.";
  const int dropped = record.count(Fate::dropped);
  const int reverted = record.count(Fate::reverted);
  const int repaired = record.count(Fate::repaired);
  const std::string undone = io::counted(reverted, "mutation") + (reverted == 1 ? " is" : " are") +
                             " undone for causing an overload.";
  if (dropped > 0) {
    return some_children(dropped, record, "is", "are") +
           " overloaded and dropped, so more are bred instead" +
           (reverted > 0 ? "; " + undone : ".");
  }
  if (reverted > 0) return "No child is dropped, but " + undone;
  if (repaired > 0)
    return some_children(repaired, record, "is overloaded and loses its",
                         "are overloaded and lose their") +
           " least rewarding units to fit.";
  if (const int penalised = record.count(Fate::penalised); penalised > 0) {
    return some_children(penalised, record, "is overloaded and lives", "are overloaded and live") +
           " on with less fitness.";
  }
  return "All " + grouped(record.children) + " children fit, so nothing needs to be done.";
}

std::string tell_guard(const Incumbent& record) {
  const Settings& settings = settings_of(record);
  if (record.similarities.empty())
    return "In place of the guard, the hybrid turns away any child that equals a living genome.";
  const double last = record.similarities.back();
  const std::string limit = percent_text(settings.similarity);
  const std::string opening =
      "The new generation is " + percent_text(record.similarities.front()) + " like the last, ";
  if (!settings.guard) return opening + "and with the guard off it stands.";
  if (record.similarities.size() == 1) {
    return opening + (last <= settings.similarity
                          ? "within the limit of " + limit + ", so it stands."
                          : "over the limit of " + limit +
                                ", but it stands because it has brought a new best.");
  }
  return opening + "over the limit of " + limit + ", so it is bred again " +
         io::counted(std::ssize(record.similarities) - 1, "time") +
         ", and the last attempt stands at " + percent_text(last) + ".";
}

std::string tell_replacement(const Incumbent& record) {
  const auto course = [](const std::string& before, const std::string& after) {
    return before == after ? "stays at " + after : "goes from " + before + " to " + after;
  };
  const std::string opening =
      record.is_hybrid ? "Children that are new and good enough replace the least fit"
                       : "Generation " + grouped(record.generation) + " replaces its parents";
  return opening + ": the best " +
         course(fitness_text(record, record.parents.front()),
                fitness_text(record, record.offspring.front())) +
         " and the mean " +
         course(mean_text(record, record.parents), mean_text(record, record.offspring)) + ".";
}

struct Chapter {
  std::string_view label;
  std::string (*tell)(const Incumbent&);
};

/// In the order of `Phase`.
constexpr std::array<Chapter, phase_count> chapters{{{"Evaluation", tell_evaluation},
                                                     {"Elites", tell_elites},
                                                     {"Selection", tell_selection},
                                                     {"Crossover", tell_crossover},
                                                     {"Mutation", tell_mutation},
                                                     {"Repair", tell_repair},
                                                     {"Guard", tell_guard},
                                                     {"Replacement", tell_replacement}}};

}  // namespace

std::string_view label_of(Phase phase) {
  return chapters.at(static_cast<std::size_t>(phase)).label;
}

std::string tell(const GenerationRecord& record, Phase phase) {
  if (record.matings == 0 && phase > Phase::evaluation) {
    return "In this generation the hybrid breeds no children: it keeps its best genome and starts "
           "the others afresh.";
  }
  return chapters.at(static_cast<std::size_t>(phase)).tell(record);
}

std::vector<Illustration> illustrations_of(const GenerationRecord& record, Phase phase) {
  std::vector<Illustration> found;
  for (const Example& example : record.examples) {
    if (phase == Phase::selection || (phase == Phase::crossover && !example.traded.empty())) {
      found.push_back({&example, example.children.data()});
    }
    for (const Example::Child& child : example.children) {
      const bool was_settled = child.fate == Fate::rejected ? child.settled != child.unsettled()
                                                            : child.fate != Fate::kept;
      if ((phase == Phase::mutation && child.is_mutant()) ||
          (phase == Phase::repair && was_settled))
        found.push_back({&example, &child});
    }
  }
  // The sentence speaks first of children that were dropped.
  std::stable_partition(found.begin(), found.end(), [phase](const Illustration& illustration) {
    return phase != Phase::repair || illustration.child->fate == Fate::dropped;
  });
  return found;
}

double mean_fitness(const GenerationRecord& record, const std::vector<genetic::Score>& scores) {
  double total = 0;
  for (const genetic::Score& score : scores) total += static_cast<double>(score.fitness);
  return total / static_cast<double>(scores.size()) * record.measured(1).to_double();
}

std::string percent_text(double share) { return grouped(std::llround(share * 100)) + "%"; }

}  // namespace stowage::app
