#include <algorithm>

#include "stowage/io/cells/unit_fields.hpp"
#include "stowage/io/table/candidate.hpp"
#include "stowage/io/table/proposal.hpp"
#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

using Fit = Heading::Fit;

using Candidates = std::vector<Candidate*>;

/// Whether several columns may have `role`.
bool repeats(Role role) {
  return role == Role::dimension || role == Role::extra || role == Role::ignore ||
         role == Role::tags || role == Role::field;
}

/// Gives out the roles: first as the user chose, then by capacities, then by the merit that
/// headings, cells and arithmetic give each column. Of equal merits it asks.
class RoleAssigner {
 public:
  RoleAssigner(Proposal& proposal, const Grid& grid, const ReadOptions& options)
      : proposal_(proposal),
        options_(options),
        candidates_(find_candidates(grid, proposal.outline)),
        place_(place_of_headings(proposal, grid)) {}

  void assign() {
    for (const ColumnChoice& choice : options_.columns) follow(choice);
    // What the user set aside is no evidence, and what they chose still is.
    for (Candidate& one : candidates_) one.settled = one.settled && one.column.role == Role::extra;
    weigh_arithmetic(candidates_);
    for (Candidate& one : candidates_) one.settled = one.settled || one.column.is_chosen;
    bool needs_weight = false;
    for (const Capacity& capacity : options_.capacities) {
      needs_weight = needs_weight || capacity.dimension.empty();
      take_as_dimension(capacity.dimension);
    }
    for (const Role role :
         {Role::quantity, Role::weight, Role::value, Role::group, Role::group_rule,
          Role::conditions, Role::rule, Role::turnover, Role::shelf_life}) {
      if (role != Role::value || needs_values()) assign_by_heading(role);
    }
    if (needs_weight || holder(Role::dimension) == nullptr) require(Role::weight);
    if (needs_values()) require(Role::value);
    for (Candidate& candidate : candidates_) take_basis(candidate);
    assign_packs();
    ask_about_amount();
    ask_about_lost_quantity();
    link_columns(candidates_);
    assign_fields();
    assign_name();
    for (Candidate& candidate : candidates_) {
      if (candidate.column.is_size()) name_dimension(candidate);
      if (!needs_values() && candidate.column.role == Role::value)
        candidate.column.role = Role::extra;
      candidate.column.meaning = candidate.meaning;
      proposal_.columns.push_back(candidate.column);
    }
  }

 private:
  template <typename Test>
  Candidates where(Test test) {
    Candidates found;
    for (Candidate& candidate : candidates_) {
      if (test(candidate)) found.push_back(&candidate);
    }
    return found;
  }

  Candidate* holder(Role role) {
    const Candidates found = where([&](const Candidate& one) { return one.column.role == role; });
    return found.empty() ? nullptr : found.front();
  }

  void give(Candidate& candidate, Role role) {
    if (Candidate* earlier = holder(role); earlier != nullptr && !repeats(role)) {
      earlier->column.role = Role::extra;
    }
    candidate.column.role = role;
    candidate.settled = true;
  }

  bool needs_values() const {
    return options_.goal == Goal::value &&
           std::none_of(candidates_.begin(), candidates_.end(),
                        [](const Candidate& one) { return one.column.is_also_value; });
  }

  void follow(const ColumnChoice& choice) {
    Candidate& candidate = named(choice.column);
    Column& column = candidate.column;
    const bool is_size = Column{.role = choice.role}.is_size();
    const bool has_two_roles =
        (column.is_size() && choice.role == Role::value) || (column.role == Role::value && is_size);
    column.is_also_value = has_two_roles || (column.is_also_value && is_size);
    if (!has_two_roles || is_size) give(candidate, choice.role);
    column.is_chosen = true;
    column.field = unit_field_index(choice.field);
    if (choice.basis == Basis::unstated && choice.role != Role::extra) return;
    column.is_basis_given = choice.role != Role::extra;
    column.basis = choice.basis;
    column.per = choice.per;
  }

  /// The basis that the heading or the arithmetic shows, unless the user gave one.
  void take_basis(Candidate& candidate) {
    Column& column = candidate.column;
    const Heading& meaning = candidate.meaning;
    if (column.role == Role::quantity && meaning.role == Role::packs && !column.is_basis_given)
      column.basis = Basis::pack;
    if (!column.has_basis() || column.is_basis_given) return;
    column.basis =
        meaning.basis == Basis::rate && column.is_size() ? Basis::unstated : meaning.basis;
    column.per = meaning.per;
    // Naming such a column without a basis has always meant that it is of one piece.
    if (column.is_chosen && column.basis == Basis::line && meaning.fit == Fit::total &&
        !candidate.is_derived && candidate.support == 0 && holder(Role::quantity) != nullptr) {
      column.basis = Basis::piece;
      proposal_.notices.push_back(in_quotes(column.title()) +
                                  " is taken to be of one piece, as it was named. To say that it "
                                  "is of a whole line, name it as " +
                                  in_quotes(choice_for(column.role, candidate)) + ".");
    }
  }

  /// Cartons count only where the table weighs or prices by them, or says what one holds.
  void assign_packs() {
    const bool is_by_pack = !where([](const Candidate& one) {
                               return one.column.has_basis() && one.column.basis == Basis::pack;
                             }).empty();
    const bool has_pack_size =
        holder(Role::pack_size) != nullptr || !best_for(Role::pack_size).empty();
    Candidates packs = where([](const Candidate& one) {
      return !one.settled && one.meaning.role == Role::packs && one.column.holds_numbers;
    });
    if (holder(Role::packs) != nullptr) packs = {holder(Role::packs)};
    const bool counts_packs =
        holder(Role::quantity) == nullptr && !has_asked(Role::quantity) && !packs.empty() &&
        (is_by_pack || has_pack_size || packs.front()->meaning.fit == Fit::named);
    if (counts_packs && packs.size() > 1)
      return ask("Several columns could be the quantity.", Role::quantity, packs);
    if (counts_packs) {
      give(*packs.front(), Role::quantity);
      packs.front()->column.basis = Basis::pack;
    }
    const Candidate* quantity = holder(Role::quantity);
    if (!is_by_pack && (quantity == nullptr || quantity->column.basis != Basis::pack)) return;
    assign_by_heading(Role::pack_size);
    if (counts_packs || packs.empty() || holder(Role::pack_size) != nullptr ||
        holder(Role::packs) != nullptr)
      return;
    Candidate& first = *packs.front();
    if (first.meaning.fit != Fit::named) return give(first, Role::packs);
    proposal_.questions.push_back(
        {place_ + in_quotes(first.column.title()) +
             " may be the pieces in a carton or the number of cartons. Which is it?",
         {{"Pieces in a carton", "column", choice_for(Role::pack_size, first)},
          {"Number of cartons", "column", choice_for(Role::packs, first)}}});
  }

  /// In English an "Amount" is money or a count. Beside a price, only arithmetic tells which.
  void ask_about_amount() {
    if (holder(Role::quantity) != nullptr || has_asked(Role::quantity) || has_asked(Role::value))
      return;
    for (Candidate& one : candidates_) {
      const bool may_count = one.meaning.terms.has(Term::amount) &&
                             one.meaning.terms.has(Term::count) && one.meaning.measure.empty() &&
                             one.labels == Role::extra && one.meaning.fit == Fit::total &&
                             one.column.holds_numbers && one.holds_whole_numbers() &&
                             one.support == 0;
      const Candidate* value = holder(Role::value);
      if (!may_count || one.column.is_chosen ||
          (value != nullptr && value != &one && value->numbers == one.numbers))
        continue;
      const Role other = value == &one ? Role::value : Role::extra;
      proposal_.questions.push_back({place_ + in_quotes(one.column.title()) +
                                         " may be money or a number of pieces. Which is it?",
                                     {{"Money", "column", choice_for(other, one)},
                                      {"Pieces", "column", choice_for(Role::quantity, one)}}});
      return;
    }
  }

  /// A weight for one piece beside a value for the line makes no sense without a quantity.
  void ask_about_lost_quantity() {
    const auto with_basis = [&](Basis basis) {
      return where([&](const Candidate& one) {
        return one.column.has_basis() && one.column.basis == basis;
      });
    };
    const Candidates lines = with_basis(Basis::line);
    const Candidates counts = where([](const Candidate& one) {
      return !one.settled && one.column.holds_numbers && one.holds_whole_numbers() &&
             one.meaning.fit == Fit::none && !one.meaning.terms.has(Term::other);
    });
    if (holder(Role::quantity) != nullptr || !proposal_.questions.empty() || lines.empty() ||
        counts.empty() || with_basis(Basis::piece).empty())
      return;
    const Column& line = lines.front()->column;
    ask(in_quotes(line.title()) + " is for a whole line, and no heading names the quantity.",
        Role::quantity, counts);
    proposal_.questions.back().answers.push_back(
        {"Each line is one piece", "column",
         std::string(name_of(line.role)) + "/piece=#" + std::to_string(line.index + 1)});
  }

  /// Fields that name warehouses mean nothing without named ones, and tags nothing without rules.
  /// A list with Stowage's own headings has its tags all the same.
  void assign_fields() {
    const Candidate* value = holder(Role::value);
    const bool is_own = value != nullptr && phrase_of(value->meaning.name) == "value";
    const bool knows_warehouses =
        !options_.warehouse_table.empty() || options_.has_named_warehouses;
    for (Candidate& one : candidates_) {
      if (one.settled || one.meaning.field < 0) continue;
      const bool names_warehouses =
          is_listed(unit_fields.at(one.meaning.field).key, "only|at|stored_in|move_cost");
      if (one.meaning.role == Role::tags ? !is_own : names_warehouses && !knows_warehouses)
        continue;
      give(one, one.meaning.role);
      one.column.field = one.meaning.field;
    }
  }

  bool has_asked(Role role) const { return std::count(asked_.begin(), asked_.end(), role) > 0; }

  /// The column that the user calls `text`, by the closest of several spellings.
  Candidate& named(const std::string& text) {
    const auto closeness = [&](const Candidate& one) {
      const std::string number = std::to_string(one.column.index + 1);
      if (text == "#" + number) return 5;
      if (text == one.column.title()) return 4;
      if (fold(text) == fold(one.column.title())) return 3;
      if (!one.meaning.name.empty() && phrase_of(text) == phrase_of(one.meaning.name)) return 2;
      return text == number ? 1 : 0;
    };
    int closest = 1;
    for (const Candidate& one : candidates_) closest = std::max(closest, closeness(one));
    const Candidates found = where([&](const Candidate& one) { return closeness(one) == closest; });
    if (found.size() == 1) return *found.front();
    std::vector<std::string> titles;
    for (const Candidate& one : candidates_) titles.push_back(in_quotes(one.column.title()));
    throw InputError(place_ + (found.empty() ? "no column is " : "several columns are ") +
                     in_quotes(text) + "; give a number, or one of " + some_of(titles));
  }

  void take_as_dimension(const std::string& name) {
    if (name.empty() || dimension_name(name) == "weight") return;
    const auto is_free = [](const Candidate& one) {
      return !one.settled || one.column.role == Role::dimension;
    };
    Candidates found = where([&](const Candidate& one) {
      return is_free(one) &&
             (same_dimension(name, one.meaning.name) || same_dimension(name, one.column.title()) ||
              same_dimension(name + "s", one.meaning.name));
    });
    if (found.empty() && dimension_name(name) == "volume" && holder(Role::dimension) == nullptr) {
      found = best_for(Role::dimension);
    }
    if (found.size() > 1) {
      const auto chosen =
          std::find_if(found.begin(), found.end(), [](Candidate* one) { return one->settled; });
      if (chosen == found.end())
        return ask("Several columns could be the " + name + ".", Role::dimension, found);
      found = {*chosen};
    }
    if (found.empty()) return;
    give(*found.front(), Role::dimension);
    found.front()->column.dimension = dimension_name(name) == "volume" ? "volume" : name;
  }

  /// The unsettled columns that have the most merit for `role`.
  Candidates best_for(Role role) {
    const auto merit = [&](const Candidate& one) {
      if (one.settled || one.meaning.role != role || gives_rates(one)) return 0;
      // A product says no more than its factors, which are as they were typed.
      return merit_of(one) - (one.is_derived && !one.meaning.terms.has(Term::gross) ? 35
                              : one.is_derived                                      ? 1
                                                                                    : 0);
    };
    int best = 1;
    for (const Candidate& one : candidates_) best = std::max(best, merit(one));
    return where([&](const Candidate& one) { return merit(one) == best; });
  }

  void assign_by_heading(Role role) {
    const Candidates found = holder(role) == nullptr ? best_for(role) : Candidates();
    if (found.empty()) return;
    Candidate& first = *found.front();
    const std::string noun = phrase_of(name_of(role));
    if (found.size() > 1 && !first.blank)
      return ask("Several columns could be the " + noun + ".", role, found);
    const bool is_optional_number = role == Role::turnover || role == Role::shelf_life ||
                                    role == Role::pack_size || first.meaning.fit == Fit::hinted ||
                                    first.meaning.fit == Fit::doubtful;
    if (is_optional_number && !first.column.holds_numbers && !first.blank) return;
    const std::string& measure = first.meaning.measure;
    if (role == Role::shelf_life && !measure.empty() && !converts(measure, "days")) return;
    if (role != Role::quantity || first.meaning.fit != Fit::doubtful || first.blank ||
        first.meaning.terms.has(Term::elsewhere))
      return give(first, role);
    proposal_.questions.push_back(
        {place_ + in_quotes(first.column.title()) +
             " may count something else than the cargo. Is it the number of pieces?",
         {{"It counts the pieces", "column", choice_for(role, first)},
          {"It counts something else", "column", choice_for(Role::extra, first)}}});
    asked_.push_back(role);
  }

  void require(Role role) {
    if (holder(role) != nullptr || has_asked(role)) return;
    const Candidates found =
        where([](const Candidate& one) { return !one.settled && one.column.holds_numbers; });
    const bool is_last = asked_.empty() && (role == Role::value || !needs_values());
    if (found.size() == 1 && !proposal_.outline.heading_row && (is_last || role == Role::weight))
      return give(*found.front(), role);
    // The answer about the weight may leave nothing to ask about the value.
    if (!proposal_.outline.heading_row && !asked_.empty() && found.size() == 2) return;
    const std::string noun(name_of(role));
    if (!found.empty()) {
      ask("No heading names the " + noun + ".", role, found);
    } else {
      proposal_.questions.push_back(
          {place_ + "The table has no column of numbers for the " + noun + "."});
    }
    if (role != Role::value) return;
    Question& question = proposal_.questions.back();
    question.text += found.empty() ? " What is the goal?" : " Or is there another goal?";
    question.answers.insert(question.answers.end(),
                            {{"Load the most weight", "goal", "weight"},
                             {"Load the most pieces", "goal", "pieces"},
                             {"Find the fewest warehouses", "goal", "fewest"}});
  }

  void ask(const std::string& doubt, Role role, const Candidates& choices) {
    Question question{place_ + doubt + " Which column holds it?"};
    for (const Candidate* one : choices)
      question.answers.push_back({one->column.title(), "column", choice_for(role, *one)});
    proposal_.questions.push_back(std::move(question));
    asked_.push_back(role);
  }

  std::string choice_for(Role role, const Candidate& candidate) const {
    std::vector<Column> columns;
    columns.reserve(candidates_.size());
    for (const Candidate& one : candidates_) columns.push_back({.heading = one.column.heading});
    const bool is_of_line =
        Column{.role = role}.has_basis() && candidate.meaning.basis == Basis::line;
    return choice_text(role, is_of_line ? "line" : "", candidate.column, columns);
  }

  /// A name changes no answer, so the first that fits is taken without asking.
  void assign_name() {
    if (holder(Role::name) != nullptr) return;
    Candidates found = best_for(Role::name);
    if (found.empty()) {
      found = where([](const Candidate& one) {
        return !one.settled && !one.blank && !one.column.holds_numbers &&
               one.meaning.fit == Fit::none && one.measures == Role::extra;
      });
    }
    if (!found.empty()) give(*found.front(), Role::name);
  }

  void name_dimension(Candidate& candidate) {
    Column& column = candidate.column;
    if (column.role == Role::weight) column.dimension = "weight";
    if (column.dimension.empty()) column.dimension = dimension_under(candidate.meaning);
    const auto namesakes = where([&](const Candidate& one) {
      return one.column.dimension == column.dimension ||
             (column.dimension == "weight" && one.column.role == Role::weight);
    });
    if (column.role == Role::dimension && (column.dimension.empty() || namesakes.size() > 1)) {
      column.dimension = "size " + std::to_string(column.index + 1);
    }
  }

  Proposal& proposal_;
  const ReadOptions& options_;
  std::vector<Candidate> candidates_;
  std::string place_;
  std::vector<Role> asked_;
};

}  // namespace

void assign_roles(Proposal& proposal, const Grid& grid, const ReadOptions& options) {
  RoleAssigner(proposal, grid, options).assign();
}

}  // namespace stowage::io
