#pragma once

#include <string>
#include <vector>

#include "stowage/model/problem.hpp"

/// Tomorrow's list: a changed table laid over today's problem.
namespace stowage::app {

struct ListUpdate {
  struct Line {
    std::string name{};
    std::string detail{};  ///< "Quantity 12 → 15".
  };

  Problem problem{};
  bool by_sku = false;  ///< Otherwise rows were matched by name.
  std::vector<Line> added{};
  std::vector<Line> changed{};
  std::vector<Line> removed{};
  int unchanged = 0;
  std::vector<std::string> notes{};  ///< Sentences on what else the update does.
};

/// Whether `pasted` is a new version of the current list: at least half of the rows of each are in
/// the other.
bool looks_like_update(const Problem& current, const Problem& pasted);

/// The rows of `pasted`, each with what the current row of its SKU or name has and the table lacks:
/// needs, tags, pins and stock. Warehouses and rules stay. Throws InputError if a size cannot be
/// converted.
ListUpdate update_list(const Problem& current, const Problem& pasted);

}  // namespace stowage::app
