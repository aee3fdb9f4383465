#include <algorithm>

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
  return role == Role::dimension || role == Role::extra || role == Role::ignore;
}

/// Gives out the roles: first as the user chose, then by capacities, headings and content.
class RoleAssigner {
 public:
  RoleAssigner(Proposal& proposal, const Grid& grid)
      : proposal_(proposal), candidates_(find_candidates(grid, proposal.outline)) {
    if (proposal.outline.heading_row) {
      place_ = "line " + std::to_string(grid.line(*proposal.outline.heading_row)) + ": ";
    }
  }

  void assign(const ReadOptions& options) {
    for (const ColumnChoice& choice : options.columns) give(named(choice.column), choice.role);
    bool needs_weight = false;
    for (const Capacity& capacity : options.capacities) {
      needs_weight = needs_weight || capacity.dimension.empty();
      take_as_dimension(capacity.dimension);
    }
    for (const Role role :
         {Role::quantity, Role::weight, Role::value, Role::group, Role::group_rule,
          Role::conditions, Role::rule, Role::turnover, Role::shelf_life}) {
      assign_by_heading(role);
    }
    if (needs_weight || holder(Role::dimension) == nullptr) require(Role::weight);
    require(Role::value);
    assign_weight_measure();
    assign_name();
    for (Candidate& candidate : candidates_) {
      if (candidate.column.is_size()) name_dimension(candidate);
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
             (same_dimension(name, one.meaning.name) || same_dimension(name, one.column.title()));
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

  /// The unsettled columns whose headings fit `role` best. Numbers count for more than a heading.
  Candidates best_for(Role role) {
    const bool numeric = Column{.role = role}.is_read_as_number();
    const auto merit = [&](const Candidate& one) {
      if (one.settled || one.meaning.role != role) return 0;
      const bool suits = numeric ? one.column.holds_numbers : !one.blank;
      return static_cast<int>(one.meaning.fit) + (suits ? 10 : 0);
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
    const bool is_optional_number =
        role == Role::turnover || role == Role::shelf_life || first.meaning.fit == Fit::hinted;
    if (is_optional_number && !first.column.holds_numbers && !first.blank) return;
    const std::string& measure = first.meaning.measure;
    if (role == Role::shelf_life && !measure.empty() && !converts(measure, "days")) return;
    const Candidate* quantity = holder(Role::quantity);
    if (first.meaning.fit != Fit::total || quantity == nullptr) return give(first, role);
    proposal_.questions.push_back(
        {place_ + in_quotes(first.column.title()) + " may be the " + noun +
             " of a whole line, and there are quantities. Which is it?",
         {{"Of one piece", "column", std::string(name_of(role)) + "=" + reference_to(first)},
          {"Of the line, which moves as one lot", "column", "extra=" + reference_to(*quantity)}}});
    asked_.push_back(role);
  }

  void require(Role role) {
    if (holder(role) != nullptr || std::count(asked_.begin(), asked_.end(), role) > 0) return;
    Candidates found =
        where([](const Candidate& one) { return !one.settled && one.column.holds_numbers; });
    const bool is_last = role == Role::value && asked_.empty();
    if (found.size() == 1 && is_last && !proposal_.outline.heading_row)
      return give(*found.front(), role);
    // The answer about the weight may leave nothing to ask about the value.
    if (!proposal_.outline.heading_row && !asked_.empty() && found.size() == 2) return;
    const std::string noun(name_of(role));
    if (found.empty()) {
      proposal_.questions.push_back(
          {place_ + "The table has no column of numbers for the " + noun + "."});
      return;
    }
    ask("No heading names the " + noun + ".", role, found);
  }

  void ask(const std::string& doubt, Role role, const Candidates& choices) {
    Question question{place_ + doubt + " Which column holds it?"};
    for (const Candidate* one : choices) {
      question.answers.push_back(
          {one->column.title(), "column", std::string(name_of(role)) + "=" + reference_to(*one)});
    }
    proposal_.questions.push_back(std::move(question));
    asked_.push_back(role);
  }

  std::string reference_to(const Candidate& candidate) {
    const std::string& heading = candidate.column.heading;
    const auto namesakes =
        where([&](const Candidate& one) { return one.column.heading == heading; });
    const bool plain = !heading.empty() && heading.size() < 40 && !heading.starts_with('#') &&
                       heading.find_first_of("\n\"") == std::string::npos && namesakes.size() == 1;
    return plain ? heading : "#" + std::to_string(candidate.column.index + 1);
  }

  /// Elsewhere than beside the weight, a column of "kg" and "t" may as well measure the quantity.
  void assign_weight_measure() {
    const Candidate* weight = holder(Role::weight);
    if (weight == nullptr || holder(Role::weight_measure) != nullptr) return;
    const Candidates found = where([&](const Candidate& one) {
      return !one.settled && one.holds_masses &&
             (one.meaning.role == Role::weight_measure ||
              one.column.index == weight->column.index + 1);
    });
    if (!found.empty()) give(*found.front(), Role::weight_measure);
  }

  /// A name changes no answer, so the first that fits is taken without asking.
  void assign_name() {
    if (holder(Role::name) != nullptr) return;
    Candidates found = best_for(Role::name);
    if (found.empty()) {
      found = where([](const Candidate& one) {
        return !one.settled && !one.blank && !one.column.holds_numbers &&
               one.meaning.fit == Fit::none;
      });
    }
    if (!found.empty()) give(*found.front(), Role::name);
  }

  void name_dimension(Candidate& candidate) {
    Column& column = candidate.column;
    if (column.role == Role::weight) column.dimension = "weight";
    if (column.dimension.empty()) column.dimension = dimension_name(candidate.meaning.name);
    const auto namesakes = where([&](const Candidate& one) {
      return one.column.dimension == column.dimension ||
             (column.dimension == "weight" && one.column.role == Role::weight);
    });
    if (column.role == Role::dimension && (column.dimension.empty() || namesakes.size() > 1)) {
      column.dimension = "size " + std::to_string(column.index + 1);
    }
  }

  Proposal& proposal_;
  std::vector<Candidate> candidates_;
  std::vector<Role> asked_;
  std::string place_;
};

}  // namespace

void assign_roles(Proposal& proposal, const Grid& grid, const ReadOptions& options) {
  RoleAssigner(proposal, grid).assign(options);
}

}  // namespace stowage::io
