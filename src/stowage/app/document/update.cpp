#include "stowage/app/document/update.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "stowage/app/document/draft.hpp"
#include "stowage/app/document/references.hpp"
#include "stowage/app/document/stock.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/io/table/heading.hpp"
#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::app {
namespace {

bool both_have_skus(const Problem& current, const Problem& pasted) {
  return io::sku_column(current) >= 0 && io::sku_column(pasted) >= 0;
}

/// What each row is known by.
std::vector<std::string> row_keys(const Problem& problem, bool by_sku) {
  const int column = by_sku ? io::sku_column(problem) : -1;
  std::vector<std::string> keys;
  for (int index = 0; index < std::ssize(problem.units); ++index) {
    const std::vector<std::string>& extras = problem.units[index].extras;
    const bool has_sku = column >= 0 && column < std::ssize(extras) && !extras[column].empty();
    keys.push_back(io::fold(has_sku ? "\n" + extras[column] : unit_name(problem, index)));
  }
  return keys;
}

/// The current rows of one key. There are several where stock lies in several warehouses.
struct Lot {
  std::vector<int> rows{};
  std::vector<Unit> stock{};  ///< What no pasted row has taken yet.
  std::int64_t quantity = 0;
  std::size_t matches = 0;
};

class ListMerger {
 public:
  ListMerger(const Problem& current, const Problem& pasted) : current_(current), pasted_(pasted) {
    update_.problem = current;
    update_.problem.units.clear();
    update_.by_sku = both_have_skus(current, pasted);
    if (current.currency.empty()) update_.problem.currency = pasted.currency;
    update_.problem.groups.insert(pasted.groups.begin(), pasted.groups.end());
    for (const std::string& tag : known_tags(pasted)) pasted_tags_.insert(io::fold(tag));
    match_columns();
    study_current();
  }

  ListUpdate merge() && {
    const std::vector<std::string> keys = row_keys(pasted_, update_.by_sku);
    for (const std::string& key : keys) ++pasted_rows_[key];
    for (std::size_t row = 0; row < keys.size(); ++row) {
      const auto lot = lots_.find(keys[row]);
      if (lot == lots_.end()) {
        add_new(pasted_.units[row]);
      } else {
        add_known(pasted_.units[row], lot->second, pasted_rows_[keys[row]] == 1);
      }
    }
    for (const Lot* lot : lots_in_order_) finish_lot(*lot);
    mend_rules();
    note_missing_sizes();
    return std::move(update_);
  }

 private:
  void match_columns() {
    for (const std::string& name : pasted_.dimensions) {
      const auto& own = current_.dimensions;
      const auto found = std::find_if(own.begin(), own.end(), [&](const std::string& other) {
        return io::same_dimension(other, name);
      });
      dimensions_.push_back(found == own.end() ? -1 : static_cast<int>(found - own.begin()));
      if (found == own.end()) {
        update_.notes.push_back("The " + name + " is not used: no warehouse has a limit on it.");
      }
    }
    std::vector<std::string>& headings = update_.problem.extra_columns;
    for (const std::string& heading : pasted_.extra_columns) {
      const bool is_sku = update_.by_sku && std::ssize(extras_) == io::sku_column(pasted_);
      const auto found = std::find_if(headings.begin(), headings.end(),
                                      [&](const auto& other) { return same_word(other, heading); });
      extras_.push_back(is_sku ? io::sku_column(current_) : found - headings.begin());
      if (extras_.back() == headings.size()) headings.push_back(heading);
    }
    const bool has_prices = io::is_used(io::unit_field("value"), current_);
    for (const io::UnitField& field : io::unit_fields) {
      const bool is_wanted = has_prices || cell_field_of(field) != Cell::Field::value;
      if (is_wanted && io::is_used(field, pasted_)) given_.insert(cell_field_of(field));
    }
  }

  void study_current() {
    const std::vector<std::string> keys = row_keys(current_, update_.by_sku);
    for (int row = 0; row < std::ssize(keys); ++row) {
      const Unit& unit = current_.units[row];
      Lot& lot = lots_[keys[row]];
      if (lot.rows.empty()) lots_in_order_.push_back(&lot);
      lot.rows.push_back(row);
      if (!unit.stored_in.empty()) lot.stock.push_back(unit);
      if (is_off_the_list(unit)) continue;
      lot.quantity =
          unit.quantity > unlimited - lot.quantity ? unlimited : lot.quantity + unit.quantity;
      all_must_ &= unit.rule == Rule::must;
      for (const std::string& tag : unit.tags) {
        auto& [units, needs] = needs_by_tag_[io::fold(tag)];
        if (++units == 1) needs = unit.needs;
        std::erase_if(needs, [&](const std::string& need) { return !has_word(unit.needs, need); });
      }
    }
  }

  Decimal size_of(const Unit& row, int dimension) const {
    const std::string from = measure_of(pasted_, dimension);
    const std::string to = measure_of(current_, dimensions_[dimension]);
    if (from.empty() || to.empty() || from == to) return row.size[dimension];
    const DecimalReading size =
        io::converts(from, to) ? io::convert(row.size[dimension], from, to) : DecimalReading();
    if (!size.ok()) throw InputError("a size in " + from + " cannot be converted to " + to);
    return size.number;
  }

  /// A row that brings a new tag has changed its category or supplier, so those of its old tags
  /// that the table knows give way. Tags that were added in the page stay.
  void merge_tags(Unit& unit, const Unit& row) const {
    const auto is_new = [&](const std::string& tag) { return !has_word(unit.tags, tag); };
    if (std::none_of(row.tags.begin(), row.tags.end(), is_new)) return;
    std::vector<std::string> tags = row.tags;
    for (const std::string& tag : unit.tags) {
      if (!pasted_tags_.contains(io::fold(tag))) tags.push_back(tag);
    }
    unit.tags = std::move(tags);
  }

  Unit overlaid(Unit unit, const Unit& row) const {
    using Field = Cell::Field;
    for (const Field field : given_) {
      const io::UnitField& about = unit_field_of(field);
      const bool is_always_given = field == Field::value || field == Field::quantity;
      if (about.columns == io::UnitField::Columns::one && field != Field::tags &&
          (is_always_given || io::is_set(about, row))) {
        io::copy_field(about, row, unit);
      }
    }
    merge_tags(unit, row);
    for (int dimension = 0; dimension < std::ssize(dimensions_); ++dimension) {
      if (dimensions_[dimension] >= 0) unit.size[dimensions_[dimension]] = size_of(row, dimension);
    }
    for (std::size_t extra = 0; extra < std::min(extras_.size(), row.extras.size()); ++extra) {
      unit.extras.resize(std::max(unit.extras.size(), extras_[extra] + 1));
      unit.extras[extras_[extra]] = row.extras[extra];
    }
    return unit;
  }

  /// A new row needs what all current rows with one of its tags need: frozen goods stay cold.
  void add_new(const Unit& row) {
    Unit unit = overlaid({.size = std::vector<Decimal>(current_.dimensions.size()),
                          .rule = all_must_ && current_.units.size() > 1 ? Rule::must : Rule::free},
                         row);
    std::string detail = "Quantity " + io::quantity_text(unit.quantity);
    for (const std::string& tag : unit.tags) {
      const auto& [units, needs] = needs_by_tag_[io::fold(tag)];
      if (units < 2 || needs.empty() || !unit.needs.empty()) continue;
      unit.needs = needs;
      detail += "; needs " + io::conditions_text(needs) + ", like all other " + tag + " rows";
    }
    update_.added.push_back({unit.name, detail});
    update_.problem.units.push_back(std::move(unit));
  }

  std::string changes_between(const Unit& before, const Unit& after) const {
    std::vector<std::string> changes;
    for (const io::UnitField& about : io::unit_fields) {
      const Cell::Field field = cell_field_of(about);
      for (int column = 0; column < column_count(current_, field); ++column) {
        const std::string from = io::field_text(about, before, column);
        const std::string to = io::field_text(about, after, column);
        if (from == to) continue;
        changes.push_back(column_title(current_, {0, field, column}) + " " +
                          (from.empty() ? "none" : from) + " → " + (to.empty() ? "none" : to));
      }
    }
    return io::join(changes, "; ");
  }

  void add_known(const Unit& row, Lot& lot, bool is_whole_lot) {
    Unit before = current_.units[lot.rows[std::min(lot.matches++, lot.rows.size() - 1)]];
    if (is_whole_lot) before.quantity = lot.quantity;
    if (is_off_the_list(before)) before.rule = Rule::free;
    if (row.stored_in.empty()) {
      before.stored_in.clear();
    } else {
      lot.stock.clear();
    }
    Unit unit = overlaid(before, row);
    if (const std::string detail = changes_between(before, unit); detail.empty()) {
      ++update_.unchanged;
    } else {
      update_.changed.push_back({unit.name, detail});
    }
    if (before.name != unit.name) new_names_[io::fold(before.name)] = unit.name;
    add_with_stock(std::move(unit), lot);
  }

  /// The pieces that are in stock get a row for each warehouse, and the rest one more.
  void add_with_stock(Unit unit, Lot& lot) {
    bool has_row = false;
    for (Unit& stock : lot.stock) {
      const std::int64_t pieces = std::min(stock.quantity, unit.quantity);
      if (pieces == 0) continue;
      Unit& part = update_.problem.units.emplace_back(unit);
      part.quantity = pieces;
      part.stored_in = stock.stored_in;
      part.move_cost = stock.move_cost;
      stock.quantity -= pieces;
      if (unit.quantity != unlimited) unit.quantity -= pieces;
      has_row = true;
    }
    if (unit.stored_in.empty()) unit.move_cost.reset();
    if (unit.quantity > 0 || !has_row) update_.problem.units.push_back(std::move(unit));
  }

  void finish_lot(const Lot& lot) {
    std::int64_t leaving = 0;
    for (const Unit& stock : lot.stock) {
      leaving += stock.quantity;
      if (stock.quantity > 0) update_.problem.units.push_back(off_the_list(stock));
    }
    for (std::size_t index = lot.matches; index < lot.rows.size(); ++index) {
      const Unit& unit = current_.units[lot.rows[index]];
      const bool is_part = index > 0 && !current_.units[lot.rows[index - 1]].stored_in.empty();
      if (is_part || is_off_the_list(unit)) continue;
      update_.removed.push_back(
          {unit_name(current_, lot.rows[index]),
           leaving > 0 ? io::counted(leaving, "piece") + " in stock will leave" : ""});
    }
  }

  void note_missing_sizes() {
    for (int dimension = 0; dimension < std::ssize(current_.dimensions); ++dimension) {
      if (std::count(dimensions_.begin(), dimensions_.end(), dimension) > 0) continue;
      update_.notes.push_back("The table gives no " + current_.dimensions[dimension] +
                              ": known rows keep theirs, and new rows have none.");
    }
  }

  /// Rules follow renamed units. One about goods that are gone is switched off, not lost.
  void mend_rules() {
    std::set<std::string> words;
    for (const Unit& unit : update_.problem.units) {
      words.insert(io::fold(unit.name));
      for (const std::string& tag : unit.tags) words.insert(io::fold(tag));
    }
    for (Constraint& rule : update_.problem.rules) {
      for (std::string& tag : rule.tags) {
        if (words.contains(io::fold(tag))) continue;
        if (const auto renamed = new_names_.find(io::fold(tag)); renamed != new_names_.end()) {
          tag = renamed->second;
        } else if (std::exchange(rule.enabled, false)) {
          update_.notes.push_back("Nothing on the new list is " + in_quotes(tag) +
                                  ", so the rule about it is switched off.");
        }
      }
    }
  }

  const Problem& current_;
  const Problem& pasted_;
  ListUpdate update_;
  std::vector<int> dimensions_;      ///< For each pasted one, the current one or -1.
  std::vector<std::size_t> extras_;  ///< The same for extra columns.
  std::set<Cell::Field> given_;      ///< The fields that the table has.
  std::set<std::string> pasted_tags_;
  std::map<std::string, int> pasted_rows_;  ///< By key.
  std::map<std::string, Lot> lots_;
  std::vector<const Lot*> lots_in_order_;
  /// How many units have the tag, and the needs that they all share.
  std::map<std::string, std::pair<int, std::vector<std::string>>> needs_by_tag_;
  std::map<std::string, std::string> new_names_;
  bool all_must_ = true;
};

}  // namespace

bool looks_like_update(const Problem& current, const Problem& pasted) {
  const bool by_sku = both_have_skus(current, pasted);
  const auto is_named = [](const Unit& unit) { return !unit.name.empty(); };
  if (!by_sku && std::none_of(pasted.units.begin(), pasted.units.end(), is_named)) return false;
  const auto distinct_keys = [&](const Problem& problem) {
    const std::vector<std::string> keys = row_keys(problem, by_sku);
    return std::set(keys.begin(), keys.end());
  };
  const std::set<std::string> old_keys = distinct_keys(current);
  const std::set<std::string> new_keys = distinct_keys(pasted);
  const auto shared = std::count_if(new_keys.begin(), new_keys.end(),
                                    [&](const std::string& key) { return old_keys.contains(key); });
  return shared > 0 && 2 * shared >= std::max(std::ssize(old_keys), std::ssize(new_keys));
}

ListUpdate update_list(const Problem& current, const Problem& pasted) {
  return ListMerger(current, pasted).merge();
}

}  // namespace stowage::app
