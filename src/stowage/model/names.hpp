#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "stowage/model/problem.hpp"

namespace stowage {

/// `name` without its outer spaces and in lower case. Two names with the same key match.
std::string name_key(std::string_view name);

/// Finds what the names in a problem stand for. Letter case and outer spaces do not matter, but of
/// warehouses, conditions and units whose names differ only in those, the exact spelling wins.
/// Each list of indices is in rising order.
class Names {
 public:
  /// `problem` must outlive it.
  explicit Names(const Problem& problem);

  /// The entries of `Problem::warehouses` with this name.
  std::span<const int> warehouses(const std::string& name) const { return warehouses_.find(name); }
  /// The entries that offer this condition.
  std::span<const int> offering(const std::string& name) const { return conditions_.find(name); }
  /// The units with this tag or this name.
  std::span<const int> units(const std::string& tag);
  /// The index of the dimension, or -1.
  int dimension(const std::string& name) const;
  /// What `unit.at` says of the entry `warehouse`, or null.
  const Override* override_of(const Unit& unit, int warehouse) const;

 private:
  struct Index {
    void add(const std::string& name, int index);
    std::span<const int> find(const std::string& name) const;

    std::unordered_map<std::string, std::vector<int>> by_spelling;
    std::unordered_map<std::string, std::vector<int>> by_key;
  };

  const Problem* problem_;
  Index warehouses_;
  Index conditions_;
  /// These three are filled only once a tag is asked for.
  Index unit_names_;
  Index tags_;
  std::unordered_map<std::string, std::vector<int>> matches_;
};

}  // namespace stowage
