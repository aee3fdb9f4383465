#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stowage/io/table/column.hpp"
#include "stowage/io/table/outline.hpp"
#include "stowage/io/table/question.hpp"
#include "stowage/io/table/read_options.hpp"
#include "stowage/io/table/source.hpp"
#include "stowage/model/problem.hpp"

namespace stowage::io {

struct BadRow {
  int row = 0;
  int line = 0;
  int column = 0;
  std::string cause{};
};

/// A table read as far as it can be without the user. The page shows it; the command refuses it
/// if it has questions or bad rows.
struct Proposal {
  Outline outline{};
  std::vector<Column> columns{};  ///< All but the blank ones.
  std::vector<int> cargo_rows{};  ///< The grid's rows that are no title, totals or note.
  std::vector<Question> questions{};
  std::vector<BadRow> bad_rows{};
  std::vector<std::string> notices{};
  /// The good rows, without a warehouse. It has no units until the value and a size have columns.
  Problem problem{};
  std::vector<int> section_rows{};  ///< The titles or subtotals that stand over some cargo rows.
  bool counts_packs = false;        ///< Whether a piece of the problem is a carton of the table.
  /// It joins the questions only where no other doubt and no bad row may explain it.
  std::optional<Question> doubt_about_totals{};
  std::string currency{};                 ///< Of the values, if the table says.
  std::vector<std::string> currencies{};  ///< Those that lack a rate, where there are several.
  std::string summary{};                  ///< What was read, once there are no questions.
};

/// Throws InputError if there is no table, an option names what it lacks, or a limit is passed.
Proposal propose(const Source& source, const ReadOptions& options);

/// The steps of `propose`, in their order.
void assign_roles(Proposal& proposal, const Grid& grid, const ReadOptions& options);
void find_cargo_rows(Proposal& proposal, const Grid& grid, const ReadOptions& options);
void settle_decimal_marks(Proposal& proposal, const Source& source, const ReadOptions& options);
void settle_measures(Proposal& proposal, const Grid& grid, const ReadOptions& options);
void ask_about_merged_numbers(Proposal& proposal, const Source& source, const ReadOptions& options);
void settle_bases(Proposal& proposal, const Grid& grid);
void find_tag_columns(Proposal& proposal, const Grid& grid, const ReadOptions& options);
void read_units(Proposal& proposal, const Grid& grid, const ReadOptions& options);

/// The tags in one cell of `column`.
std::vector<std::string> tags_in(const Column& column, std::string_view text);

/// "line 3: ", to start a message about the headings with; empty if there are none.
std::string place_of_headings(const Proposal& proposal, const Grid& grid);

}  // namespace stowage::io
