#pragma once

#include <string>
#include <vector>

#include "stowage/io/export/sheet.hpp"
#include "stowage/model/limits.hpp"

namespace stowage::io {

/// What the report says, whether it goes to a terminal, to paper or into a workbook.
struct ReportContent {
  struct Fact {
    std::string label;
    Field field;
  };

  std::string headline{};  ///< "Value 9,147, proved optimal"
  std::vector<Fact> facts{};
  std::vector<Sheet> tables{};  ///< None without a placement.
};

/// Of the units that are left out, only the `most_left_out` most valuable get a row each.
ReportContent report_content(const Problem& problem, const Result& result,
                             std::size_t most_left_out = limits::units);

/// "Value 9,147, proved optimal", or "4 warehouses, proved to be the fewest".
std::string headline_of(const Problem& problem, const Result& result);

/// A whole HTML document that refers to nothing outside itself.
std::string write_html_report(const Problem& problem, const Result& result);

}  // namespace stowage::io
