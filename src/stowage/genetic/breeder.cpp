#include "stowage/genetic/breeder.hpp"

#include <algorithm>
#include <utility>

#include "stowage/genetic/crossover.hpp"
#include "stowage/genetic/mutation.hpp"
#include "stowage/genetic/overlap.hpp"

namespace stowage::genetic {
namespace {

/// After this many matings for each place, the rest of a generation are copies, so that it ends.
constexpr int patience = 10;

enum class Stage { crossed, mutated, repaired };
constexpr int stages = 3;

class Breeder {
 public:
  Breeder(const Plan& plan, IslandState& state, NextGeneration& next, Observer* observer)
      : plan_(plan),
        settings_(plan.settings),
        encoding_(*plan.encoding),
        state_(state),
        random_(state.random),
        next_(next),
        observer_(observer),
        mutation_rate_(mutates_in(state.generation + 1, settings_) && encoding_.genes() > 0
                           ? settings_.mutation_rate
                           : 0) {}

  bool work() {
    if (!next_.begun) begin();
    for (int step = 0; !next_.offspring.is_full(); ++step) {
      if (step == plan_.slice) return false;
      if (next_.offspring.size() < plan_.elites) {
        keep_elite();
      } else {
        mate();
      }
    }
    next_.begun = false;
    next_.offspring.sort();
    if (is_too_similar()) return false;
    std::swap(state_.population, next_.offspring);
    return true;
  }

 private:
  void mate() {
    Mating mating{.mother = select(), .father = select()};
    if (!cross(mating)) return;
    std::size_t born = 0;
    for (; born < children_.size() && !next_.offspring.is_full(); ++born) {
      mutate(born);
      evaluate(born, born == 0 ? mating.mother : mating.father);
      admit(children_[born]);
    }
    mating.children = {children_.data(), born};
    if (observer_ != nullptr) observer_->mated(mating);
  }

  void begin() {
    next_.begun = true;
    next_.matings = 0;
    next_.offspring.clear();
    next_.pool.prepare(state_.population, settings_);
    if (observer_ != nullptr) observer_->began(state_.island, state_.population, plan_.elites);
  }

  void keep_elite() {
    const Population& parents = state_.population;
    const int rank = next_.offspring.size();
    next_.offspring.add(parents.genome(rank), parents.score(rank), parents.serial(rank));
  }

  Parent select() { return select_parent(state_.population, settings_, next_.pool, random_); }

  /// False if both children are empty, for the paper then has the crossover redone.
  bool cross(Mating& mating) {
    const std::array children{bench(0, Stage::crossed), bench(1, Stage::crossed)};
    const bool patient = ++next_.matings <= patience * settings_.population;
    if (!patient || encoding_.genes() < 2 || !random_.chance(settings_.crossover_rate)) {
      copy_genome(mating.mother.genome, children[0]);
      copy_genome(mating.father.genome, children[1]);
      return true;
    }
    const Genome traded = Genome(next_.workbench).last(encoding_.plane_words());
    choose_crossover_mask(encoding_.genes(), settings_, traded, random_);
    recombine(mating.mother.genome, mating.father.genome, traded, children[0], children[1]);
    for (const Genome child : children) encoding_.enforce_rules(child, random_);
    mating.traded = traded;
    return !is_blank(children[0]) || !is_blank(children[1]);
  }

  void mutate(std::size_t index) {
    Child& child = children_[index] = {.crossed = bench(index, Stage::crossed)};
    child.settled = child.crossed;
    if (mutation_rate_ == 0 || !random_.chance(mutation_rate_)) return;
    const Genome genome = bench(index, Stage::mutated);
    copy_genome(child.crossed, genome);
    child.site = apply_mutation(encoding_, settings_, genome, random_);
    encoding_.enforce_rules(genome, random_);
    child.settled = child.mutated = genome;
  }

  void evaluate(std::size_t index, const Parent& parent) {
    Child& child = children_[index];
    switch (settings_.overload) {
      case Overload::drop: drop_if_overloaded(child, parent); break;
      case Overload::penalise: child.score = state_.evaluate(child.settled); break;
      case Overload::repair: repair(child, bench(index, Stage::repaired)); break;
    }
    if (child.fate == Fate::kept && !child.score.fits()) child.fate = Fate::penalised;
  }

  /// A child is measured against its parent, so that a population in which nothing fits yet can
  /// still move towards what does.
  void drop_if_overloaded(Child& child, const Parent& parent) {
    child.settled = child.crossed;
    child.score = state_.evaluate(child.crossed);
    if (child.score.overload > parent.score.overload) {
      child.fate = Fate::dropped;
      child.mutated = {};
    }
    if (child.mutated.empty()) return;
    const Score score = state_.evaluate(child.mutated);
    if (score.overload > child.score.overload) {
      child.fate = Fate::reverted;
    } else {
      child.settled = child.mutated;
      child.score = score;
    }
  }

  void repair(Child& child, Genome genome) {
    copy_genome(child.settled, genome);
    const auto [score, was_overloaded] = plan_.repair.mend(genome, random_);
    child.settled = genome;
    child.score = state_.note(genome, score);
    if (was_overloaded && score.fits()) child.fate = Fate::repaired;
  }

  void admit(Child& child) {
    if (child.fate == Fate::dropped) return;
    child.serial = state_.next_serial++;
    next_.offspring.add(child.settled, child.score, child.serial);
  }

  /// The similarity guard. It never throws away a generation that has brought a new best.
  bool is_too_similar() {
    if (!settings_.guard && observer_ == nullptr) return false;
    state_.similarity = similarity(encoding_, state_.population, next_.offspring);
    const bool redo = settings_.guard && state_.similarity > settings_.similarity &&
                      next_.redos < most_redos && state_.record.generation <= state_.generation;
    if (redo && next_.redos == 0) ++state_.redone;
    next_.redos = redo ? next_.redos + 1 : 0;
    if (observer_ != nullptr) observer_->guarded(state_.similarity, redo);
    return redo;
  }

  Genome bench(std::size_t child, Stage stage) {
    const std::size_t words = encoding_.genome_words();
    return {&next_.workbench[(child * stages + static_cast<std::size_t>(stage)) * words], words};
  }

  const Plan& plan_;
  const Settings& settings_;
  const Encoding& encoding_;
  IslandState& state_;
  Random& random_;
  NextGeneration& next_;
  Observer* observer_;
  double mutation_rate_;  ///< In this generation.
  std::array<Child, 2> children_{};
};

}  // namespace

NextGeneration::NextGeneration(const Plan& plan)
    : offspring(plan.settings.population, plan.encoding->genome_words()),
      workbench(2 * stages * plan.encoding->genome_words() + plan.encoding->plane_words()) {}

bool breed(const Plan& plan, IslandState& state, NextGeneration& next, Observer* observer) {
  return Breeder(plan, state, next, observer).work();
}

}  // namespace stowage::genetic
