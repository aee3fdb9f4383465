#pragma once

#include <string>
#include <vector>

#include "stowage/io/export/sheet.hpp"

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

ReportContent report_content(const Problem& problem, const Result& result);

/// A whole HTML document that refers to nothing outside itself.
std::string write_html_report(const Problem& problem, const Result& result);

}  // namespace stowage::io
