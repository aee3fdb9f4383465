#include "stowage/app/playback/curve.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>

#include "stowage/app/playback/run_script.hpp"
#include "stowage/io/json/json_text.hpp"

namespace stowage::app {
namespace {

/// More than a plot has pixels.
constexpr std::size_t most_stored_samples = 2'000;

constexpr std::array sample_counts{&Sample::generation, &Sample::evaluations, &Sample::redone};
constexpr std::array sample_reals{&Sample::seconds,   &Sample::record, &Sample::best,
                                  &Sample::mean,      &Sample::worst,  &Sample::diversity,
                                  &Sample::similarity};

std::string write_sample(const Sample& sample) {
  std::string row = "[";
  for (const auto count : sample_counts) row += std::to_string(sample.*count) + ",";
  for (const auto real : sample_reals) row += write_real(sample.*real) + ",";
  row.back() = ']';
  return row;
}

Sample read_sample(io::Json json) {
  const std::vector<io::Json> numbers = json.list();
  if (numbers.size() != sample_counts.size() + sample_reals.size()) {
    json.refuse("a generation's figures are incomplete");
  }
  Sample sample;
  auto number = numbers.begin();
  for (const auto count : sample_counts) sample.*count = number++->whole();
  for (const auto real : sample_reals) sample.*real = read_real(*number++);
  return sample;
}

io::Field real_field(double number) {
  return std::isfinite(number) ? io::Field(Decimal::nearest(number)) : io::Field();
}

}  // namespace

std::string write_real(double number) {
  if (!std::isfinite(number)) return "null";
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.17g", number);
  return digits.data();
}

double read_real(io::Json json) {
  if (json.kind() == io::Json::Kind::null) return std::numeric_limits<double>::quiet_NaN();
  return std::strtod(std::string(json.scalar()).c_str(), nullptr);
}

std::string write_curve(const Curve& curve) {
  const std::size_t stride = 1 + curve.samples.size() / most_stored_samples;
  std::vector<std::string> rows;
  for (std::size_t index = 0; index < curve.samples.size(); ++index) {
    if (index % stride == 0 || index + 1 == curve.samples.size()) {
      rows.push_back(write_sample(curve.samples[index]));
    }
  }
  return io::json_object({io::json_member("settings", write_choices(choices_of(curve.settings))),
                          io::json_member("changed", curve.was_changed ? "true" : "false"),
                          io::json_member("samples", io::json_lines(rows))});
}

Curve read_curve(io::Json json, std::shared_ptr<const Problem> problem) {
  Curve curve{.problem = std::move(problem),
              .settings = resolve(read_choices(json.at("settings"))),
              .was_changed = json.at("changed").scalar() == "true"};
  for (const io::Json& row : json.at("samples").list()) curve.samples.push_back(read_sample(row));
  if (curve.samples.empty()) json.refuse("a curve has no generations");
  return curve;
}

void add_rows(io::Sheet& sheet, const std::string& run, const std::vector<Sample>& samples) {
  if (sheet.rows.empty()) {
    sheet.rows.push_back({"Run", "Generation", "Evaluations", "Best so far", "Best that fits",
                          "Mean", "Worst", "Diversity", "Similarity"});
  }
  for (const Sample& sample : samples) {
    sheet.rows.push_back({run, Decimal(sample.generation), Decimal(sample.evaluations),
                          real_field(sample.record), real_field(sample.best),
                          real_field(sample.mean), real_field(sample.worst),
                          real_field(sample.diversity), real_field(sample.similarity)});
  }
}

}  // namespace stowage::app
