#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "stowage/io/export/sheet.hpp"
#include "stowage/model/limits.hpp"

/// The tables of a plan that go to the people who carry it out.
namespace stowage::io {

/// The pieces that are not stored, the most valuable lots first, and then their total. Lots beyond
/// `most_rows` share one row. If everything is stored there are only the headings.
Sheet left_out_sheet(const Problem& problem, const Placement& placement,
                     std::size_t most_rows = limits::units);

/// "149 pieces, worth £12,400.00", or "nothing, as everything fits".
std::string left_out_text(const Problem& problem, const Placement& placement);

/// "Arriving: 12 pieces. Moving: 3. Leaving: 5."
std::string moves_text(const Problem& problem, const Placement& placement);

/// The work of one warehouse's crew.
struct CrewList {
  int warehouse = 0;
  /// A row for each lot, and the totals. With stock it says what leaves, arrives and stays. Its
  /// last column is blank, to be ticked.
  Sheet sheet{};
};

/// One for each warehouse that holds anything, or has stock to give up.
std::vector<CrewList> crew_lists(const Problem& problem, const Placement& placement);

}  // namespace stowage::io
