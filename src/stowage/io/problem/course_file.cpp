#include "stowage/io/problem/course_file.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "stowage/io/text/wording.hpp"
#include "stowage/model/limits.hpp"

namespace stowage::io {
namespace {

/// The parts of a layout, in order: `n` is the count and `c` the capacity, which may share a line.
/// `P` is a line with a value and a weight for each unit, `T` the same with a number before them,
/// `V` a line of values and `W` a line of weights.
struct CourseLayout {
  std::string_view parts;
  const char* description;
};

constexpr auto course_layouts = std::to_array<CourseLayout>({
    {"ncVW", "the count, the capacity, a line of values and a line of weights"},
    {"cnP", "the capacity, the count, and a value and a weight on each line"},
    {"cnVW", "the capacity, the count, a line of values and a line of weights"},
    {"nPc", "the count, a value and a weight on each line, and the capacity"},
    {"nVWc", "the count, a line of values, a line of weights and the capacity"},
    {"ncT", "the count, the capacity, and a number, a value and a weight on each line"},
    {"cVW", "the capacity, a line of values and a line of weights"},
    {"VWc", "a line of values, a line of weights and the capacity"},
    {"cP", "the capacity, and a value and a weight on each line"},
});

struct NumberLine {
  int line = 0;
  std::vector<Decimal> numbers{};
};

/// The lines that are not blank. None if a word is no number, or there are too many for any layout.
std::vector<NumberLine> number_lines(std::string_view text, Roundings& roundings) {
  constexpr std::string_view blanks = " \t\r\n";
  std::vector<NumberLine> lines;
  int line = 1;
  for (int words = 0; !text.empty();) {
    if (blanks.find(text.front()) != std::string_view::npos) {
      line += text.front() == '\n' || (text.front() == '\r' && !text.starts_with("\r\n")) ? 1 : 0;
      text.remove_prefix(1);
      continue;
    }
    const std::string_view word = text.substr(0, text.find_first_of(blanks));
    text.remove_prefix(word.size());
    const DecimalReading reading = read_decimal(word);
    if (!reading.ok() || reading.number < Decimal() || ++words > 3 * limits::units + 2) return {};
    if (reading.outcome == DecimalReading::Outcome::rounded) roundings.add(line);
    if (lines.empty() || lines.back().line != line) lines.push_back({line});
    lines.back().numbers.push_back(reading.number);
  }
  return lines;
}

/// Tries one layout on the lines.
class LayoutTrial {
 public:
  LayoutTrial(const std::vector<NumberLine>& lines, std::string_view parts) : lines_(lines) {
    fits_ = std::all_of(parts.begin(), parts.end(), [&](char part) { return take(part); }) &&
            column_ == 0 && !values_.empty() && values_.size() == weights_.size() &&
            capacity_ > Decimal();
    const Decimal units(std::ssize(values_));
    // A first number that counts the units is no capacity: that file lacks one.
    fits_ = fits_ && (count_ ? *count_ == units : capacity_ != units && values_.size() > 2);
  }

  bool fits() const { return fits_; }
  bool has_count() const { return count_.has_value(); }
  /// The line where the file goes on; 0 if it does not.
  int line_left() const { return next_ < lines_.size() ? lines_[next_].line : 0; }

  Problem problem() const {
    Problem problem{.warehouses = {{.capacity = {capacity_}}}};
    for (std::size_t at = 0; at < values_.size(); ++at)
      problem.units.push_back({"Unit " + std::to_string(at + 1), values_[at], {weights_[at]}});
    return problem;
  }

 private:
  bool take(char part) {
    if (next_ == lines_.size()) return false;
    const std::vector<Decimal>& numbers = lines_[next_].numbers;
    if (part == 'n' || part == 'c') {
      (part == 'n' ? count_.emplace() : capacity_) = numbers[column_++];
      if (column_ < numbers.size()) return true;
      column_ = 0;
    } else if (column_ > 0) {
      return false;
    } else if (part == 'V' || part == 'W') {
      (part == 'V' ? values_ : weights_) = numbers;
    } else {
      take_rows(part == 'P' ? 2 : 3);
      return true;
    }
    ++next_;
    return true;
  }

  void take_rows(std::size_t width) {
    for (; next_ < lines_.size() && lines_[next_].numbers.size() == width; ++next_) {
      const std::vector<Decimal>& numbers = lines_[next_].numbers;
      if (width == 3 &&
          numbers[0] != lines_[next_ - values_.size()].numbers[0] + Decimal(std::ssize(values_)))
        return;
      values_.push_back(numbers[width - 2]);
      weights_.push_back(numbers[width - 1]);
    }
  }

  const std::vector<NumberLine>& lines_;
  std::size_t next_ = 0;
  std::size_t column_ = 0;
  std::optional<Decimal> count_;
  Decimal capacity_;
  std::vector<Decimal> values_;
  std::vector<Decimal> weights_;
  bool fits_ = false;
};

}  // namespace

bool is_course_file(std::string_view text) {
  Roundings roundings;
  const std::vector<NumberLine> lines = number_lines(text, roundings);
  return std::any_of(course_layouts.begin(), course_layouts.end(), [&](const CourseLayout& layout) {
    const LayoutTrial trial(lines, layout.parts);
    return trial.fits() && trial.line_left() == 0 && trial.has_count();
  });
}

std::optional<Reading> read_course_file(std::string_view text) {
  Roundings roundings;
  const std::vector<NumberLine> lines = number_lines(text, roundings);
  std::optional<std::pair<int, std::string>> excess;
  for (const CourseLayout& layout : course_layouts) {
    const LayoutTrial trial(lines, layout.parts);
    if (!trial.fits()) continue;
    if (trial.line_left() > 0) {
      if (!excess && trial.has_count()) excess = {trial.line_left(), layout.description};
      continue;
    }
    Reading reading{.problem = trial.problem(), .summary = layout.description};
    if (roundings.any()) reading.notices.push_back(roundings.notice());
    return reading;
  }
  if (excess)
    refuse_line(excess->first, "the file goes on after " + excess->second +
                                   "; remove the numbers that are no part of the problem");
  return std::nullopt;
}

}  // namespace stowage::io
