#include <algorithm>

#include "stowage/io/table/currencies.hpp"
#include "stowage/io/table/heading.hpp"
#include "stowage/io/table/proposal.hpp"
#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/numeral.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

/// The measures written beside the numbers of one column.
struct Labels {
  std::vector<const Measure*> measures{};  ///< Of the first one's kind, in order of appearance.
  std::optional<int> first_bare_row{};
};

Labels labels_of(const Column& column, const Proposal& proposal, const Grid& grid) {
  Labels labels;
  for (const int row : proposal.cargo_rows) {
    std::string_view text = grid.at(row, column.index).text;
    const bool ends_bare = column.measure_column < 0 && !text.empty() && is_digit(text.back());
    if (ends_bare && labels.first_bare_row) continue;
    take_rate(text);
    auto numeral = split_numeral(text);
    if (!numeral) continue;
    if (numeral->label.empty() && column.measure_column >= 0)
      numeral->label = grid.at(row, column.measure_column).text;
    if (numeral->label.empty() && !labels.first_bare_row && numeral->plain != "0")
      labels.first_bare_row = row;
    const Measure* measure = find_measure(numeral->label);
    auto& found = labels.measures;
    if (measure == nullptr || std::count(found.begin(), found.end(), measure) > 0) continue;
    const bool suits = (column.role == Role::dimension && measure->kind != Measure::Kind::money) ||
                       role_of_measure(measure->symbol) == column.role;
    if (suits && (found.empty() || found.front()->kind == measure->kind)) found.push_back(measure);
  }
  return labels;
}

Question question_about(const Column& column, const Labels& labels, const Grid& grid) {
  const int row = *labels.first_bare_row;
  Question question{"line " + std::to_string(grid.line(row)) + ": " +
                    in_quotes(grid.at(row, column.index).text) + " under " +
                    in_quotes(column.title()) +
                    " has no measure, while other lines have. What is it in?"};
  std::vector<const Measure*> choices = labels.measures;
  const Measure* usual = usual_measure(choices.front()->kind);
  if (std::count(choices.begin(), choices.end(), usual) == 0)
    choices.insert(choices.begin(), usual);
  for (const Measure* measure : choices) {
    const std::string symbol(measure->symbol);
    question.answers.push_back({symbol, "measure", column.dimension + "=" + symbol});
  }
  return question;
}

void settle_size(Column& column, Proposal& proposal, const Grid& grid) {
  const Labels labels = labels_of(column, proposal, grid);
  column.measure = column.bare_measure;
  if (labels.measures.empty()) return;
  const Measure* first = labels.measures.front();
  const Measure* usual = usual_measure(first->kind);
  if (column.measure.empty()) {
    const bool mixed = labels.measures.size() > 1;
    column.measure = (mixed && usual != nullptr ? usual : first)->symbol;
    if (labels.first_bare_row && usual != nullptr && (mixed || first != usual)) {
      proposal.questions.push_back(question_about(column, labels, grid));
    }
  }
  std::vector<std::string_view> converted;
  for (const Measure* measure : labels.measures) {
    if (measure->symbol != column.measure && converts(measure->symbol, column.measure))
      converted.push_back(measure->symbol);
  }
  if (converted.empty()) return;
  proposal.notices.push_back("Converted " + join(converted, " and ") + " to " + column.measure +
                             " under " + in_quotes(column.title()) + ".");
}

/// "weightGms" is a field's name in a program. Its reader thinks in the capacity's kilograms.
void restate_run_in_grams(Column& column, const ReadOptions& options) {
  const auto is_in_kilograms = [](const Capacity& capacity) { return capacity.measure == "kg"; };
  if (column.meaning.measure_is_run_in && column.measure == "g" &&
      std::any_of(options.capacities.begin(), options.capacities.end(), is_in_kilograms)) {
    column.measure = "kg";
  }
}

}  // namespace

void settle_measures(Proposal& proposal, const Grid& grid, const ReadOptions& options) {
  for (Column& column : proposal.columns) {
    if (column.is_size()) {
      for (const MeasureChoice& choice : options.measures) {
        if (same_dimension(choice.dimension.empty() ? "weight" : choice.dimension,
                           column.dimension)) {
          column.bare_measure = choice.measure;
        }
      }
      settle_size(column, proposal, grid);
      restate_run_in_grams(column, options);
    } else if (column.role == Role::value) {
      settle_currency(column, proposal, grid, options);
    } else if (column.role == Role::shelf_life) {
      column.measure = "days";
    } else {
      column.bare_measure.clear();
    }
  }
}

}  // namespace stowage::io
