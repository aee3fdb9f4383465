#include "stowage/app/document/references.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "stowage/io/text/unicode.hpp"

namespace stowage::app {
namespace {

void replace_word(std::vector<std::string>& words, const std::string& from,
                  const std::vector<std::string>& to) {
  const auto found = std::find_if(words.begin(), words.end(),
                                  [&](const std::string& word) { return same_word(word, from); });
  if (found != words.end()) words.insert(words.erase(found), to.begin(), to.end());
}

class Vocabulary {
 public:
  void add(const std::vector<std::string>& words) {
    for (const std::string& word : words) by_folded_.try_emplace(io::fold(word), word);
  }

  std::vector<std::string> words() const {
    std::vector<std::string> sorted;
    sorted.reserve(by_folded_.size());
    for (const auto& [folded, word] : by_folded_) sorted.push_back(word);
    return sorted;
  }

 private:
  std::map<std::string, std::string> by_folded_;
};

}  // namespace

bool same_word(std::string_view left, std::string_view right) {
  return left == right || io::fold(io::trim(left)) == io::fold(io::trim(right));
}

bool has_word(const std::vector<std::string>& words, std::string_view word) {
  return std::any_of(words.begin(), words.end(),
                     [&](const std::string& other) { return same_word(other, word); });
}

std::string entry_name(const Problem& problem, int entry) {
  const std::string& name = problem.warehouses[entry].name;
  if (!name.empty()) return name;
  return problem.warehouses.size() == 1 ? "Warehouse" : "Warehouse " + std::to_string(entry + 1);
}

std::string named_entry(Problem& problem, int entry) {
  return problem.warehouses[entry].name = entry_name(problem, entry);
}

void redirect_warehouse(Problem& problem, const std::string& from,
                        const std::vector<std::string>& to) {
  for (Constraint& rule : problem.rules) replace_word(rule.warehouses, from, to);
  for (Unit& unit : problem.units) {
    replace_word(unit.only, from, to);
    if (!unit.stored_in.empty() && same_word(unit.stored_in, from)) unit.stored_in = to.front();
    for (const auto& [name, there] : std::exchange(unit.at, {})) {
      for (const std::string& key : same_word(name, from) ? to : std::vector{name}) {
        unit.at[key] = there;
      }
    }
  }
}

void rename_warehouse(Problem& problem, int entry, const std::string& name) {
  const std::string old_name = std::exchange(problem.warehouses[entry].name, name);
  const auto users = [&](const std::string& word) {
    return std::count_if(problem.warehouses.begin(), problem.warehouses.end(),
                         [&](const Warehouse& other) { return same_word(other.name, word); });
  };
  // Following a name that another warehouse has would merge what refers to the two for good.
  if (old_name.empty() || name.empty() || users(old_name) > 0 || users(name) > 1) return;
  redirect_warehouse(problem, old_name, {name});
}

void rename_unit(Problem& problem, int unit, const std::string& name) {
  const std::string old_name = std::exchange(problem.units[unit].name, name);
  const auto names_it = [&](const Constraint& rule) { return has_word(rule.tags, old_name); };
  const auto answers_to_it = [&](const Unit& other) {
    return same_word(other.name, old_name) || has_word(other.tags, old_name);
  };
  if (name.empty() || old_name.empty() ||
      std::none_of(problem.rules.begin(), problem.rules.end(), names_it) ||
      std::any_of(problem.units.begin(), problem.units.end(), answers_to_it)) {
    return;
  }
  for (Constraint& rule : problem.rules) replace_word(rule.tags, old_name, {name});
}

void follow_dimension_name(Problem& problem, const std::string& from, const std::string& to) {
  if (problem.balance == from) problem.balance = to;
  for (Constraint& rule : problem.rules) {
    if (rule.total == from && !to.empty()) rule.total = to;
  }
  for (Unit& unit : problem.units) {
    for (auto& [warehouse, there] : unit.at) {
      const auto size = there.size.extract(from);
      if (size && !to.empty()) there.size[to] = size.mapped();
    }
  }
}

std::vector<std::string> known_tags(const Problem& problem) {
  Vocabulary tags;
  for (const Unit& unit : problem.units) tags.add(unit.tags);
  return tags.words();
}

std::vector<std::string> known_conditions(const Problem& problem) {
  Vocabulary conditions;
  for (const Warehouse& warehouse : problem.warehouses) conditions.add(warehouse.conditions);
  for (const Unit& unit : problem.units) conditions.add(unit.needs);
  return conditions.words();
}

}  // namespace stowage::app
