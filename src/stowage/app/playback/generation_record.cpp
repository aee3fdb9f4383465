#include "stowage/app/playback/generation_record.hpp"

#include <algorithm>

namespace stowage::app {

Genes Example::Child::reversed(const genetic::Encoding& encoding) const {
  Genes genes = crossed;
  for (int gene = site.first; gene < site.last; ++gene) {
    encoding.put(genes, gene, encoding.place(crossed, site.first + site.last - 1 - gene));
  }
  return genes;
}

bool Example::Child::is_reordered(const genetic::Encoding& encoding) const {
  return !mutated.empty() && reversed(encoding) != crossed;
}

bool Example::has_new_children() const {
  return children.size() == 2 &&
         std::all_of(children.begin(), children.end(), [&](const Child& child) {
           return child.crossed != parents[0].genes && child.crossed != parents[1].genes;
         });
}

}  // namespace stowage::app
