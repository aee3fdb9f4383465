#include <algorithm>
#include <cmath>

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/table/proposal.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

/// Settles whether each size and value is of a piece, a carton or a line.
class BasisJudge {
 public:
  BasisJudge(Proposal& proposal, const Grid& grid)
      : proposal_(proposal),
        columns_(proposal.columns),
        grid_(grid),
        quantity_(find(Role::quantity)),
        pack_size_(find(Role::pack_size)) {}

  void settle() {
    settle_what_is_counted();
    const bool has_lots = quantity_ != nullptr && any_row([&](int row) {
                            const double pieces = number_at(row, *quantity_);
                            return pieces != 0 && pieces != 1;
                          });
    // The weight comes first, since the other sizes and the value may follow it.
    for (const Role role : {Role::weight, Role::dimension, Role::value}) {
      for (Column& column : columns_) {
        if (column.role != role) continue;
        if (role == Role::value && is_price_of_bulk(column)) {
          ask_about_bulk(column);
        } else if (column.basis == Basis::unstated && (has_lots || counts_cartons())) {
          judge(column);
        }
      }
    }
  }

 private:
  Column* find(Role role) {
    const auto found = std::find_if(columns_.begin(), columns_.end(),
                                    [&](const Column& column) { return column.role == role; });
    return found == columns_.end() ? nullptr : &*found;
  }

  template <typename Test>
  bool any_column(const Test& test) const {
    return std::any_of(columns_.begin(), columns_.end(), test);
  }

  template <typename Test>
  bool any_row(const Test& test) const {
    return std::any_of(proposal_.cargo_rows.begin(), proposal_.cargo_rows.end(), test);
  }

  bool any_is(Basis basis) const {
    return any_column([&](const Column& one) { return one.has_basis() && one.basis == basis; });
  }

  double number_at(int row, const Column& column) const {
    const auto both = both_readings(grid_.at(row, column.index));
    return std::max(both[0], both[1]);
  }

  /// Whether the quantity counts cartons whose pieces are known.
  bool counts_cartons() const { return proposal_.counts_packs && pack_size_ != nullptr; }

  void settle_what_is_counted() {
    if (quantity_ == nullptr || quantity_->basis != Basis::unstated) {
      proposal_.counts_packs =
          quantity_ == nullptr ? any_is(Basis::pack) : quantity_->basis == Basis::pack;
      return;
    }
    if (!any_is(Basis::pack) || find(Role::packs) != nullptr) return;
    if (pack_size_ == nullptr) return ask_about_missing_pack_size();
    const bool fills_cartons = !any_row([&](int row) {
      const double size = number_at(row, *pack_size_);
      return size > 0 && std::fmod(number_at(row, *quantity_), size) != 0;
    });
    const Column* value = find(Role::value);
    const bool is_priced_by_pack = value != nullptr && value->basis == Basis::pack;
    const bool says_pieces = quantity_->meaning.terms.has_any({Term::count, Term::piece});
    if (says_pieces || (fills_cartons && !is_priced_by_pack)) return;
    if (!fills_cartons && is_priced_by_pack) {
      proposal_.counts_packs = true;
      return;
    }
    ask(in_quotes(quantity_->title()) + " may count pieces or cartons. Which is it?", *quantity_,
        {{"Pieces", "piece"}, {"Cartons", "carton"}});
  }

  void ask_about_missing_pack_size() {
    const bool is_per_pack = any_column([](const Column& one) {
      return one.has_basis() && one.basis == Basis::pack && !one.meaning.per.empty();
    });
    const bool all_per_pack = !any_column([](const Column& one) {
      return one.has_basis() && one.basis != Basis::pack && one.basis != Basis::line;
    });
    if (!is_per_pack || all_per_pack) return;
    ask("Some numbers are for a carton, and no column says how many pieces a carton holds. Does " +
            in_quotes(quantity_->title()) + " count cartons?",
        *quantity_, {{"It counts cartons", "carton"}});
  }

  /// Where the quantity is in kilograms, a "Unit price" is usually for one of them.
  bool is_price_of_bulk(const Column& value) {
    const Column* weight = find(Role::weight);
    return weight != nullptr && weight->meaning.terms.has(Term::quantity) &&
           value.rate_column < 0 && !value.is_basis_given &&
           (value.basis == Basis::unstated || value.basis == Basis::piece) &&
           value.meaning.terms.has_any({Term::price, Term::cost});
  }

  void ask_about_bulk(const Column& value) {
    const Column& weight = *find(Role::weight);
    const std::string measure = weight.measure.empty() ? "kg" : weight.measure;
    ask(in_quotes(value.title()) + " may be for one " + measure +
            " or for the whole line. Which is it?",
        value, {{"For one " + measure, measure}, {"For the line", "line"}});
  }

  static bool is_price(const Column& column) { return column.meaning.terms.has(Term::price); }

  /// Some sheets add up every column, even those that are for one piece.
  bool has_idle_sums() const {
    const bool has_lines = any_is(Basis::line);
    return any_column([&](const Column& one) {
      return one.has_basis() && one.summed == Summed::plainly &&
             (one.basis == Basis::piece ||
              (one.basis == Basis::unstated && is_price(one) && !has_lines));
    });
  }

  /// Whether the table is laid out as a packing list or an invoice, with figures for whole lines.
  bool has_line_figures() const {
    return any_column([](const Column& one) {
      return one.meaning.basis == Basis::line || one.meaning.role == Role::packs;
    });
  }

  void judge(Column& column) {
    const Column* weight = find(Role::weight);
    const bool is_shipping_weight =
        column.meaning.terms.has_any({Term::gross, Term::net}) && column.role == Role::weight;
    if (column.summed == Summed::by_quantity) {
      column.basis = proposal_.counts_packs ? Basis::pack : Basis::piece;
    } else if (column.summed == Summed::plainly && !has_idle_sums()) {
      const bool has_twin = any_column([&](const Column& one) {
        return one.meaning.role == column.meaning.role && one.meaning.basis == Basis::line &&
               &one != &column;
      });
      const bool is_set_apart = any_column([](const Column& one) {
        return one.has_basis() && one.basis == Basis::piece && one.summed == Summed::no;
      });
      if (!has_twin &&
          (any_is(Basis::line) || is_set_apart || (is_shipping_weight && has_line_figures()))) {
        column.basis = Basis::line;
      } else {
        ask_about(column, "The table's total adds it up without the quantities. ");
      }
    } else if (column.role == Role::dimension && weight != nullptr &&
               weight->basis != Basis::unstated && weight->meaning.basis != Basis::line) {
      column.basis =
          weight->basis == Basis::pack && !has_line_figures() ? Basis::pack : weight->basis;
    } else if (counts_cartons() || (any_is(Basis::line) && !is_price(column)) ||
               (is_shipping_weight && has_line_figures() && !has_idle_sums())) {
      ask_about(column, "");
    }
  }

  void ask_about(const Column& column, const std::string& reason) {
    if (has_asked_) return;  // One answer usually settles the rest.
    std::vector<std::pair<std::string, std::string>> answers = {{"Of one piece", "piece"}};
    if (pack_size_ != nullptr || find(Role::packs) != nullptr)
      answers.emplace_back("Of one carton", "carton");
    answers.emplace_back("Of the whole line", "line");
    ask(in_quotes(column.title()) + " may be of one piece or of a whole line. " + reason +
            "Which is it?",
        column, answers);
  }

  void ask(const std::string& text, const Column& column,
           const std::vector<std::pair<std::string, std::string>>& answers) {
    Question question{place_of_headings(proposal_, grid_) + text};
    for (const auto& [label, per] : answers)
      question.answers.push_back(
          {label, "column", choice_text(column.role, per, column, columns_)});
    proposal_.questions.push_back(std::move(question));
    has_asked_ = true;
  }

  Proposal& proposal_;
  std::vector<Column>& columns_;
  const Grid& grid_;
  const Column* quantity_;
  const Column* pack_size_;
  bool has_asked_ = false;
};

}  // namespace

void settle_bases(Proposal& proposal, const Grid& grid) { BasisJudge(proposal, grid).settle(); }

void ask_about_merged_numbers(Proposal& proposal, const Source& source,
                              const ReadOptions& options) {
  if (proposal.cargo_rows.empty()) return;
  for (const MergedRun& run : source.merged_numbers) {
    const auto column = std::find_if(proposal.columns.begin(), proposal.columns.end(),
                                     [&](const Column& one) { return one.index == run.column; });
    if (column == proposal.columns.end() ||
        run.first_line < source.grid.line(proposal.cargo_rows.front()) ||
        run.first_line > source.grid.line(proposal.cargo_rows.back())) {
      continue;
    }
    const bool is_of_each = column->basis == Basis::piece || column->basis == Basis::rate ||
                            column->meaning.terms.has(Term::price);
    if (is_of_each || (!column->has_basis() && column->role != Role::quantity)) continue;
    if (options.merged == Merged::shared && column->has_basis()) column->basis = Basis::line;
    if (options.merged) continue;
    proposal.questions.push_back(
        {"line " + std::to_string(run.first_line) + ": The number under " +
             in_quotes(column->title()) + " is merged down to line " +
             std::to_string(run.last_line) + ". What is it of?",
         {{"Of each line", "merged", "each"}, {"Shared evenly by the lines", "merged", "shared"}}});
    return;
  }
}

}  // namespace stowage::io
