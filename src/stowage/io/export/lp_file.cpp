#include "stowage/io/export/lp_file.hpp"

#include <algorithm>
#include <map>

#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

using Terms = std::vector<std::string>;

std::string variable(int unit, int warehouse) {
  return "x" + std::to_string(unit + 1) + "_" + std::to_string(warehouse + 1);
}

Terms variables_of(const Problem& problem, int unit) {
  Terms variables;
  for (int warehouse = 0; warehouse < std::ssize(problem.warehouses); ++warehouse) {
    variables.push_back(variable(unit, warehouse));
  }
  return variables;
}

std::string comment(const std::string& text) { return "\\ " + on_one_line(text) + "\n"; }

/// Some readers take no more than 255 characters to a line.
std::string wrapped(const Terms& terms, std::string_view between) {
  constexpr std::size_t terms_in_line = 5;
  std::string text;
  for (std::size_t term = 0; term < terms.size(); ++term) {
    if (term > 0) text.append(term % terms_in_line == 0 ? "\n  " : "").append(between);
    text += terms[term];
  }
  return text;
}

std::string row(const std::string& name, const Terms& terms, const std::string& limit) {
  return " " + name + ": " + wrapped(terms, " + ") + limit + "\n";
}

std::string write_objective(const Problem& problem) {
  Terms terms;
  for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
    const Decimal value =
        effective_value(problem.units[unit], problem.horizon).value_or(decimal_limit);
    for (const std::string& name : variables_of(problem, unit))
      terms.push_back(value.text() + " " + name);
  }
  return row("value", terms, "");
}

std::string write_capacities(const Problem& problem) {
  std::string rows;
  for (int warehouse = 0; warehouse < std::ssize(problem.warehouses); ++warehouse) {
    for (int dimension = 0; dimension < std::ssize(problem.dimensions); ++dimension) {
      Terms terms;
      for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
        terms.push_back(problem.units[unit].size[dimension].text() + " " +
                        variable(unit, warehouse));
      }
      rows += comment(in_quotes(problem.dimensions[dimension]) + " in " +
                      in_quotes(warehouse_name(problem, warehouse)));
      rows += row("capacity" + std::to_string(warehouse + 1) + "_" + std::to_string(dimension + 1),
                  terms, " <= " + problem.warehouses[warehouse].capacity[dimension].text());
    }
  }
  return rows;
}

std::string write_quantities(const Problem& problem) {
  std::string rows;
  for (int index = 0; index < std::ssize(problem.units); ++index) {
    const Unit& unit = problem.units[index];
    const std::int64_t pieces = unit.rule == Rule::never ? 0 : unit.quantity;
    rows += comment("unit " + std::to_string(index + 1) + " is " +
                    in_quotes(unit_name(problem, index)));
    if (pieces == unlimited) continue;
    rows += row("pieces" + std::to_string(index + 1), variables_of(problem, index),
                (unit.rule == Rule::must ? " = " : " <= ") + std::to_string(pieces));
  }
  return rows;
}

std::string write_groups(const Problem& problem) {
  std::map<std::string, Terms> members;
  for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
    if (problem.units[unit].group.empty()) continue;
    for (const std::string& name : variables_of(problem, unit))
      members[problem.units[unit].group].push_back(name);
  }
  std::string rows;
  int number = 0;
  for (const auto& [group, terms] : members) {
    const auto rule = problem.groups.find(group);
    const bool optional = rule != problem.groups.end() && rule->second == GroupRule::at_most_one;
    rows += comment("group " + in_quotes(group));
    rows += row("group" + std::to_string(++number), terms, optional ? " <= 1" : " = 1");
  }
  return rows;
}

/// Keeps units out of the warehouses that lack what they need.
std::string write_bounds(const Problem& problem) {
  std::string bounds;
  for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
    const auto& needs = problem.units[unit].needs;
    for (int warehouse = 0; warehouse < std::ssize(problem.warehouses); ++warehouse) {
      const auto& offered = problem.warehouses[warehouse].conditions;
      const auto is_lacking = [&](const std::string& need) {
        return std::count(offered.begin(), offered.end(), need) == 0;
      };
      if (std::any_of(needs.begin(), needs.end(), is_lacking))
        bounds += " " + variable(unit, warehouse) + " = 0\n";
    }
  }
  return bounds.empty() ? "" : "Bounds\n" + bounds;
}

}  // namespace

std::string write_lp_file(const Problem& problem) {
  Terms variables;
  for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
    for (std::string& name : variables_of(problem, unit)) variables.push_back(std::move(name));
  }
  return comment("Written by Stowage. x3_2 is the number of pieces of unit 3 in warehouse 2.") +
         "Maximize\n" + write_objective(problem) + "Subject To\n" + write_capacities(problem) +
         write_quantities(problem) + write_groups(problem) + write_bounds(problem) + "General\n " +
         wrapped(variables, " ") + "\nEnd\n";
}

}  // namespace stowage::io
