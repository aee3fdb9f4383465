#include "stowage/io/table/row_reader.hpp"

#include "stowage/io/cells/amount.hpp"
#include "stowage/io/table/currencies.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {

RowReader::RowReader(const Proposal& proposal, const Grid& grid, const ReadOptions& options)
    : proposal_(proposal),
      grid_(grid),
      options_(options),
      pack_size_(find_column(proposal.columns, Role::pack_size)),
      packs_(find_column(proposal.columns, Role::packs)) {}

Typed<Decimal> RowReader::amount(int row, const Column& column) const {
  const Cell cell = grid_.at(row, column.index);
  if (cell.text.empty()) return {.error = "is missing"};
  if (cell.kind == Cell::Kind::date)
    return {.error = in_quotes(cell.text) + " is a date or a time, not a number"};
  if (cell.kind == Cell::Kind::uncalculated) {
    return {
        .error =
            "is a formula without a stored result; open the workbook in a spreadsheet and save it"};
  }
  const bool is_value = column.role == Role::value;
  // A currency format on a weight is a slip that changes nothing.
  const bool is_slip =
      !is_value && role_of_measure(cell.text.substr(cell.stored_text().size())) == Role::value;
  std::string_view text = is_slip ? cell.stored_text() : cell.text;
  std::string_view number = text;
  if (const std::string_view rate = take_rate(number);
      !is_value && !rate.empty() && role_of_measure(rate) != Role::quantity) {
    return {.error = in_quotes(text) + " is not of one piece"};
  }
  auto numeral = split_numeral(number);
  std::string joined;
  if (numeral && column.measure_column >= 0 && (numeral->label.empty() || is_value)) {
    const std::string_view beside = grid_.at(row, column.measure_column).text;
    if (!beside.empty()) numeral->label = beside;
    text = trim(joined.append(cell.text).append(" ").append(beside));
  }
  if (numeral && numeral->label.empty()) numeral->label = column.bare_measure;
  const char mark = cell.is_number() ? '.' : column.decimal_mark;
  if (is_value && numeral && !options_.exchange_rates.empty() &&
      role_of_measure(numeral->label) == Role::value) {
    if (const auto rate = exchange_rate(numeral->label, options_))
      return scaled(read_amount(text, numeral, mark, ""), *rate, Decimal(1));
  }
  return read_amount(text, numeral, mark, column.measure);
}

Typed<Decimal> RowReader::of_one_piece(int row, const Column& column, std::int64_t pieces) const {
  Typed<Decimal> number = amount(row, column);
  if (!number.ok()) return number;
  if (column.role != Role::value) return restated(row, number, column.basis, pieces);
  std::string_view text = grid_.at(row, column.index).text;
  std::string_view per = take_rate(text);
  if (per.empty() && column.rate_column >= 0) per = grid_.at(row, column.rate_column).text;
  if (per.empty() && column.basis == Basis::rate) per = column.per;
  return per.empty() ? restated(row, number, column.basis, pieces)
                     : at_rate(row, number, per, pieces);
}

Typed<Decimal> RowReader::count_in(int row, const Column& column) const {
  const Typed<Decimal> count = amount(row, column);
  if (count.ok() && count.value > Decimal()) return count;
  return {.error = "needs a number above zero under " + in_quotes(column.title())};
}

Typed<Decimal> RowReader::restated(int row, const Typed<Decimal>& number, Basis basis,
                                   std::int64_t pieces) const {
  if (!number.ok() || number.value == Decimal()) return number;
  Typed<Decimal> times{Decimal(1)};
  Typed<Decimal> over{Decimal(1)};
  const bool is_split = basis == Basis::pack && !proposal_.counts_packs;
  if (basis == Basis::line || (is_split && pack_size_ == nullptr && packs_ != nullptr)) {
    if (pieces <= 0 || pieces == unlimited)
      return {.error = "cannot be shared out among " + quantity_text(pieces) + " pieces"};
    over.value = Decimal(pieces);
    if (is_split) times = count_in(row, *packs_);
  } else if (is_split && pack_size_ != nullptr) {
    over = count_in(row, *pack_size_);
  } else if (basis == Basis::piece && proposal_.counts_packs && pack_size_ != nullptr) {
    times = count_in(row, *pack_size_);
  }
  if (!times.ok() || !over.ok()) return times.ok() ? over : times;
  return scaled(number, times.value, over.value);
}

Typed<Decimal> RowReader::at_rate(int row, const Typed<Decimal>& price, std::string_view per,
                                  std::int64_t pieces) const {
  const auto numeral = split_numeral(per);
  const Decimal count =
      numeral ? numeral->read(numeral->doubtful_mark == ',' ? '.' : ',').number : Decimal(1);
  const std::string_view measure = numeral ? numeral->label : per;
  const auto refusal = [&](const std::string& cause) {
    return Typed<Decimal>{.error = "is for " + in_quotes(per) + ", " + cause};
  };
  if (count <= Decimal()) return refusal("which is no amount");
  if (measure.empty() || role_of_measure(measure) == Role::quantity)
    return scaled(restated(row, price, Basis::piece, pieces), Decimal(1), count);
  const auto size = priced_size(proposal_.columns, measure);
  if (!size) return refusal("and no column gives such a size");
  const Typed<Decimal> held = amount(row, *size);
  if (!held.ok()) return refusal("and " + in_quotes(size->title()) + " has no number");
  Typed<Decimal> value = scaled(price, held.value, count);
  if (value.ok() && !size->measure.empty()) {
    const DecimalReading reading = convert(value.value, size->measure, measure);
    if (!reading.ok()) return {.error = "is too large"};
    value.value = reading.number;
  }
  return restated(row, value, size->basis, pieces);
}

std::optional<Column> priced_size(const std::vector<Column>& columns, std::string_view measure) {
  const Role role = role_of_measure(measure);
  if (role != Role::weight && role != Role::dimension) return std::nullopt;
  const auto is_in_measure = [&](const Column& column) {
    return column.measure.empty() ? role == Role::weight && find_measure(measure)->is_usual()
                                  : converts(column.measure, measure);
  };
  std::optional<Column> size;
  for (const Column& column : columns) {
    if (!size && column.role == role && is_in_measure(column)) size = column;
  }
  // Goods are sold by their net weight, and a volume may be priced without being limited.
  for (const Column& other : columns) {
    if (other.role != Role::extra || other.meaning.role != role || !other.holds_numbers ||
        (role == Role::weight ? !size || !other.meaning.terms.has(Term::net) : size.has_value())) {
      continue;
    }
    Column priced = size.value_or(other);
    priced.index = other.index;
    priced.heading = other.heading;
    if (!other.meaning.measure.empty())
      priced.bare_measure = priced.measure = other.meaning.measure;
    if (other.meaning.basis != Basis::unstated) priced.basis = other.meaning.basis;
    if (is_in_measure(priced)) return priced;
  }
  return size;
}

}  // namespace stowage::io
