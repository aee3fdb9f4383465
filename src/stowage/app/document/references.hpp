#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "stowage/model/problem.hpp"

/// Rules and units refer to warehouses, dimensions and units by name. These keep them in step.
namespace stowage::app {

/// Whether two names are the same but for letter case and outer spaces.
bool same_word(std::string_view left, std::string_view right);
bool has_word(const std::vector<std::string>& words, std::string_view word);

/// The name of `problem.warehouses[entry]`, which stands for all of its count.
std::string entry_name(const Problem& problem, int entry);
/// The same, after giving a warehouse without a name the one that it is shown under.
std::string named_entry(Problem& problem, int entry);

/// Makes whatever refers to the warehouse `from` refer to all of `to`.
void redirect_warehouse(Problem& problem, const std::string& from,
                        const std::vector<std::string>& to);
void rename_warehouse(Problem& problem, int entry, const std::string& name);
/// Rules follow, unless another unit still answers to the old name.
void rename_unit(Problem& problem, int unit, const std::string& name);
/// `to` is empty for a dimension that is removed.
void follow_dimension_name(Problem& problem, const std::string& from, const std::string& to);

/// The tags in use, in alphabetical order, each in its first spelling.
std::vector<std::string> known_tags(const Problem& problem);
/// The same for the conditions that warehouses offer or units need.
std::vector<std::string> known_conditions(const Problem& problem);

}  // namespace stowage::app
