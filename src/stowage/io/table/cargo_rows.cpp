#include <algorithm>

#include "stowage/io/table/proposal.hpp"
#include "stowage/io/table/totals.hpp"
#include "stowage/io/text/wording.hpp"

namespace stowage::io {
namespace {

/// Tells cargo from the totals, notes and repeated headings among and under it.
class RowSorter {
 public:
  RowSorter(Proposal& proposal, const Grid& grid, const ReadOptions& options)
      : proposal_(proposal),
        grid_(grid),
        name_(find_column(proposal.columns, Role::name)),
        end_(grid.rows()),
        end_is_given_(options.last_line.has_value()) {
    while (end_is_given_ && end_ > 0 && grid.line(end_ - 1) > *options.last_line) --end_;
  }

  void sort() {
    const int footer = end_is_given_ ? end_ : find_footer();
    for (int row = proposal_.outline.first_row; row < end_; ++row) {
      if (row >= footer) {
        list(row, label_of(row) == TotalsLabel::none ? notes_ : totals_);
      } else if (repeats_headings(row) || is_comment(row) || is_ruling(row)) {
        list(row, notes_);
      } else {
        sort_by_sums(row, row + 1 == footer);
      }
    }
    report(totals_, "Totals, not cargo: ");
    report(lookalikes_, "Taken as cargo, though named like totals: ");
    report(notes_, "Skipped as notes or repeated headings: ");
  }

 private:
  using Lines = std::vector<std::string>;

  void list(int row, Lines& lines) { lines.push_back(std::to_string(grid_.line(row))); }

  void report(const Lines& lines, const std::string& opening) {
    if (lines.empty()) return;
    proposal_.notices.push_back(opening + (lines.size() == 1 ? "line " : "lines ") +
                                some_of(lines) + ".");
  }

  bool is_named(int row) const {
    return name_ != nullptr && !grid_.at(row, name_->index).text.empty();
  }

  /// The label in the row's name, or in any cell of a row without one.
  TotalsLabel label_of(int row) const {
    const auto label_in = [](Cell cell) {
      return cell.kind == Cell::Kind::text ? totals_label(cell.text) : TotalsLabel::none;
    };
    if (is_named(row)) return label_in(grid_.at(row, name_->index));
    TotalsLabel label = TotalsLabel::none;
    for (const Cell cell : grid_.cells(row)) label = std::max(label, label_in(cell));
    return label;
  }

  bool repeats_headings(int row) const {
    const auto same = [&](const Column& column) {
      return grid_.at(row, column.index).text == column.heading;
    };
    return proposal_.outline.heading_row &&
           std::all_of(proposal_.columns.begin(), proposal_.columns.end(), same);
  }

  bool is_comment(int row) const {
    return grid_.at(row, 0).text.starts_with('#') && grid_.cells(row).size() == 1;
  }

  /// A row of dashes or other signs, drawn under headings or over totals.
  bool is_ruling(int row) const {
    for (int column = 0; column < grid_.columns(); ++column) {
      if (grid_.at(row, column).text.find_first_not_of("-=_:+*` ") != std::string_view::npos)
        return false;
    }
    return true;
  }

  bool is_note(int row) const {
    const auto is_empty = [&](const Column& column) {
      return !column.is_read_as_number() || grid_.at(row, column.index).text.empty();
    };
    return (grid_.cells(row).size() == 1 && count_numbers(grid_, row) == 0) ||
           std::all_of(proposal_.columns.begin(), proposal_.columns.end(), is_empty);
  }

  /// The footer is the totals and notes at the end. It starts at totals or after a blank line, so
  /// that a last unit that lacks its numbers is still reported as a bad row.
  int find_footer() const {
    int footer = end_;
    for (int row = end_ - 1; row > proposal_.outline.first_row; --row) {
      const TotalsLabel label = label_of(row);
      if (label != TotalsLabel::plain && !is_note(row)) break;
      if (label != TotalsLabel::none || grid_.line(row) > grid_.line(row - 1) + 1) footer = row;
    }
    return footer;
  }

  void sort_by_sums(int row, bool is_last) {
    const auto amounts = RunningSums::amounts_of(grid_, row, proposal_.columns);
    const int summed = all_.add_up_to(amounts)       ? all_.rows()
                       : section_.add_up_to(amounts) ? section_.rows()
                                                     : 0;
    if (summed > 0 && !(is_last && end_is_given_) && is_totals(row, summed, is_last)) {
      list(row, totals_);
      section_ = {};
      return;
    }
    const TotalsLabel label = label_of(row);
    if (label == TotalsLabel::plain || (is_last && label == TotalsLabel::possible))
      list(row, lookalikes_);
    all_.add(amounts);
    section_.add(amounts);
    named_rows_ += is_named(row) ? 1 : 0;
    proposal_.cargo_rows.push_back(row);
  }

  /// Judges a row whose numbers are the sums of `summed` rows above. With few rows, that happens
  /// by chance.
  bool is_totals(int row, int summed, bool is_last) {
    const TotalsLabel label = label_of(row);
    if (label == TotalsLabel::plain || (label == TotalsLabel::possible && summed > 1)) return true;
    if (!is_named(row) && named_rows_ == all_.rows() && summed > 1) return true;
    if (!is_last || summed < 3) return false;
    const std::string line = std::to_string(grid_.line(row));
    if (is_named(row)) {
      proposal_.notices.push_back("Line " + line +
                                  " is taken as cargo, though it adds up the lines above.");
    } else {
      proposal_.questions.push_back(
          {"line " + line + ": The numbers add up the lines above. Are they totals or cargo?",
           {{"Totals", "last-line", std::to_string(grid_.line(row - 1))},
            {"Cargo", "last-line", line}}});
    }
    return false;
  }

  Proposal& proposal_;
  const Grid& grid_;
  const Column* name_;
  int end_;
  bool end_is_given_;
  RunningSums all_;
  RunningSums section_;  ///< Since the last totals.
  int named_rows_ = 0;
  Lines totals_;
  Lines notes_;
  Lines lookalikes_;
};

}  // namespace

void find_cargo_rows(Proposal& proposal, const Grid& grid, const ReadOptions& options) {
  RowSorter(proposal, grid, options).sort();
}

}  // namespace stowage::io
