#include "stowage/app/document/cargo_order.hpp"

#include <algorithm>
#include <utility>

#include "stowage/io/text/unicode.hpp"

namespace stowage::app {
namespace {

using Field = Cell::Field;
using Key = std::pair<Decimal, std::string>;

using io::is_digit;

/// Pads each run of digits, so that "Unit 2" sorts before "Unit 10".
std::string natural(const std::string& text) {
  constexpr std::ptrdiff_t width = 12;
  std::string padded;
  for (auto letter = text.begin(); letter != text.end(); ++letter) {
    if (is_digit(*letter) && (letter == text.begin() || !is_digit(letter[-1]))) {
      const auto digits = std::find_if_not(letter, text.end(), is_digit) - letter;
      padded.append(std::max<std::ptrdiff_t>(width - digits, 0), '0');
    }
    padded += *letter;
  }
  return io::fold(padded);
}

Key key_of(const Draft& draft, Cell cell) {
  const Unit& unit = draft.problem.units[cell.index];
  switch (cell.field) {
    case Field::name: return {{}, natural(unit_name(draft.problem, cell.index))};
    case Field::size: return {unit.size[cell.column], {}};
    case Field::value: return {unit.value, {}};
    case Field::quantity: return {Decimal(unit.quantity), {}};
    case Field::turnover: return {unit.turnover.value_or(Decimal(1)), {}};
    case Field::shelf_life: return {unit.shelf_life.value_or(decimal_limit), {}};
    default: return {{}, natural(cell_text(draft, cell))};
  }
}

}  // namespace

void CargoOrder::follow(const Document& document) {
  if (document.draft == draft_) return;
  const std::shared_ptr<const Draft> before = std::exchange(draft_, document.draft);
  if (std::exchange(lineage_, document.lineage) != document.lineage || !before) {
    sorting_.reset();
    sought_.clear();
    rebuild();
    return;
  }
  const auto old_count = static_cast<int>(before->problem.units.size());
  const auto new_count = static_cast<int>(draft_->problem.units.size());
  const bool is_being_typed = draft_->invalid_entries.contains({old_count, Field::size}) ||
                              draft_->invalid_entries.contains({old_count, Field::value});
  if (new_count == old_count + 1 && is_being_typed) {
    units_.push_back(old_count);
  } else if (new_count != old_count) {
    rebuild();
  }
}

void CargoOrder::sort_by(const std::optional<Cell>& column, std::shared_ptr<const Answer> answer) {
  answer_ = std::move(answer);
  if (!sorting_ || sorting_->column != column) {
    sorting_ = Sorting{column};
  } else if (!sorting_->descending) {
    sorting_->descending = true;
  } else {
    sorting_.reset();
  }
  rebuild();
}

void CargoOrder::find(std::string text) {
  sought_ = std::move(text);
  rebuild();
}

void CargoOrder::rebuild() {
  const Problem& problem = draft_->problem;
  const std::string sought = io::fold(sought_);
  units_.clear();
  for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
    if (sought.empty() || io::fold(unit_name(problem, unit)).find(sought) != std::string::npos) {
      units_.push_back(unit);
    }
  }
  if (!sorting_ || units_.empty()) return;
  const std::optional<Cell> column = sorting_->column;
  if (column ? !has_cell(problem, {0, column->field, column->column})
             : !answer_ || answer_->pieces.size() != problem.units.size()) {
    sorting_.reset();
    return;
  }
  std::vector<Key> keys(problem.units.size());
  for (const int unit : units_) {
    keys[unit] = column ? key_of(*draft_, {unit, column->field, column->column})
                        : Key{Decimal(-answer_->pieces[unit]), {}};
  }
  std::stable_sort(units_.begin(), units_.end(), [&](int left, int right) {
    return sorting_->descending ? keys[right] < keys[left] : keys[left] < keys[right];
  });
}

}  // namespace stowage::app
