#include "stowage/io/problem/result_file.hpp"

#include <charconv>

#include "stowage/io/json/json_text.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/model/report.hpp"

namespace stowage::io {
namespace {

std::string write_placements(const Problem& problem, const Placement& placement) {
  std::vector<std::string> entries;
  for (const Stored& stored : placement) {
    entries.push_back(
        json_object({json_member("unit", std::to_string(stored.unit)),
                     json_member("name", json_string(unit_name(problem, stored.unit))),
                     json_member("warehouse", std::to_string(stored.warehouse)),
                     json_member("quantity", std::to_string(stored.quantity))}));
  }
  return json_lines(entries);
}

std::string write_loads(const Problem& problem, const Placement& placement) {
  std::vector<std::string> entries;
  for (const Totals& load : make_report(problem, placement).loads) {
    entries.push_back(json_amounts(problem.dimensions, load.size));
  }
  return json_lines(entries);
}

/// The value, up to `last`, that `word` names.
template <typename Kind>
Kind read_word(Json word, Kind last) {
  for (int index = 0; index <= static_cast<int>(last); ++index) {
    if (word.string() == name_of(static_cast<Kind>(index))) return static_cast<Kind>(index);
  }
  word.refuse("unknown " + std::string(word.key()) + " " + in_quotes(word.scalar()));
}

/// Counts and seeds take the whole of 64 bits, which is more than a problem's numbers may.
std::int64_t read_count(Json number, std::int64_t most = unlimited) {
  const std::string_view digits = number.scalar();
  std::int64_t count = -1;
  const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), count).ptr;
  if (end != digits.data() + digits.size() || count < 0 || count > most) {
    number.refuse(in_quotes(number.key()) + " is out of range");
  }
  return count;
}

/// A total may pass `decimal_limit`, so its millions are read apart from the rest.
Decimal read_total(Json total) {
  if (total.kind() == Json::Kind::null) return {};
  const std::string_view text = total.scalar();
  if (read_decimal(text).outcome != DecimalReading::Outcome::too_large) return total.number();
  const std::size_t whole_digits = std::min(text.find('.'), text.size());
  const std::size_t split = whole_digits - std::min<std::size_t>(whole_digits, 6);
  return decimal(text.substr(0, split)) * 1'000'000 + decimal(text.substr(split));
}

Stored read_stored(Json entry) {
  return {.unit = static_cast<int>(read_count(entry.at("unit"), limits::units - 1)),
          .warehouse = static_cast<int>(read_count(entry.at("warehouse"), limits::warehouses - 1)),
          .quantity = read_count(entry.at("quantity"))};
}

}  // namespace

std::string write_result(const Problem& problem, const Result& result) {
  std::vector<std::string> members = {
      json_member("status", json_string(name_of(result.status))),
      json_member("value", result.has_placement() ? result.value.text() : "null"),
      json_member("bound", result.bound.text()),
      json_member("placements", write_placements(problem, result.placement)),
      json_member("loads", write_loads(problem, result.placement)),
      json_member("method", json_string(result.method)),
      json_member("seed", std::to_string(result.seed)),
      json_member("generations", std::to_string(result.generations)),
      json_member("evaluations", std::to_string(result.evaluations)),
      json_member("stop", json_string(name_of(result.stop))),
      json_member("seconds", Decimal::nearest(result.seconds).text())};
  if (!result.reason.empty()) members.push_back(json_member("reason", json_string(result.reason)));
  return json_file(members);
}

Result read_result(std::string_view text) { return read_result(JsonDocument(text).root()); }

Result read_result(Json file) {
  Result result{.status = read_word(file.at("status"), Status::unknown),
                .value = read_total(file.at("value")),
                .bound = read_total(file.at("bound")),
                .method = file.at("method").string(),
                .seed = read_count(file.at("seed")),
                .generations = read_count(file.at("generations")),
                .evaluations = read_count(file.at("evaluations")),
                .stop = read_word(file.at("stop"), Stop::refused),
                .seconds = file.at("seconds").number().to_double()};
  for (const Json entry : file.at("placements").list())
    result.placement.push_back(read_stored(entry));
  if (const auto reason = file.find("reason")) result.reason = reason->string();
  return result;
}

}  // namespace stowage::io
