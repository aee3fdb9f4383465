// A parser of RFC 8259. It keeps each value's line and each number's digits, and never asks the C
// locale how numbers are written.
#include <algorithm>
#include <charconv>
#include <utility>

#include "stowage/io/json/json.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"

namespace stowage::io {
namespace {

/// Room for the most units with the most dimensions.
constexpr std::size_t most_values = std::size_t{limits::units} * (limits::dimensions + 16);

/// How many entries a list or an object under that key may have.
std::size_t most_entries(std::string_view key) {
  // One unit may be spread over several warehouses.
  if (key == "placements" || key == "plan") return most_values;
  return key == "rules" ? limits::rules : limits::units;
}

/// Whether the byte stands for itself in a text.
constexpr bool is_plain(unsigned char byte) {
  return byte >= ' ' && byte < 0x80 && byte != '"' && byte != '\\';
}

}  // namespace

class JsonDocument::Parser {
 public:
  Parser(JsonDocument& document, std::string_view text)
      : document_(document), nodes_(document.nodes_), texts_(document.texts_.data()), rest_(text) {}

  void parse() {
    if (rest_.starts_with("\xEF\xBB\xBF")) rest_.remove_prefix(3);
    parse_value(0, 0);
    if (peek() != '\0') fail("nothing may follow the end");
    nodes_.push_back({static_cast<std::uint32_t>(written_), 0, 0, 0, 0});
  }

 private:
  using Kind = Json::Kind;

  [[noreturn]] void fail(const std::string& cause) const {
    const std::string_view near = trim(rest_.substr(0, 30).substr(0, rest_.find_first_of("\r\n")));
    const std::string place = near.empty() ? "" : ", at " + in_quotes(well_formed(near));
    refuse_line(line_, "this is not valid JSON: " + cause +
                           (rest_.empty() ? ", but the text ends" : place));
  }

  /// The next character that is not a space, or 0 at the end.
  char peek() {
    for (; !rest_.empty(); rest_.remove_prefix(1)) {
      const char next = rest_.front();
      if (next > ' ') return next;
      if (next == '\n' || (next == '\r' && !rest_.starts_with("\r\n"))) {
        ++line_;
      } else if (next != ' ' && next != '\t' && next != '\r') {
        return next;
      }
    }
    return '\0';
  }

  bool take(char wanted) {
    if (peek() != wanted) return false;
    rest_.remove_prefix(1);
    return true;
  }

  /// The value's key is already in `texts_`, from `start` on.
  void parse_value(std::size_t start, int depth) {
    const char first = peek();
    const std::size_t index = nodes_.size();
    if (index == most_values) {
      refuse_line(line_, "the limit of " + counted(most_values, "value") + " is passed");
    }
    nodes_.push_back({.start = static_cast<std::uint32_t>(start),
                      .key_length = static_cast<std::uint32_t>(written_ - start),
                      .end = 0,
                      .line = static_cast<std::uint32_t>(line_),
                      .kind = 0});
    const bool is_container = first == '[' || first == '{';
    const Kind kind = is_container ? parse_container(index, depth + 1) : parse_scalar(first);
    nodes_[index].kind = static_cast<std::uint32_t>(kind);
    nodes_[index].end = static_cast<std::uint32_t>(nodes_.size());
    if (kind == Kind::object) refuse_repeated_key(index);
  }

  Kind parse_container(std::size_t index, int depth) {
    if (depth > limits::json_depth) {
      refuse_line(line_,
                  "the JSON is nested deeper than the limit of " + grouped(limits::json_depth));
    }
    const bool is_object = rest_.front() == '{';
    const Kind kind = is_object ? Kind::object : Kind::list;
    const char closing = is_object ? '}' : ']';
    rest_.remove_prefix(1);
    if (take(closing)) return kind;
    std::size_t entries = 0;
    do {
      if (++entries > limits::units) check_entries(index, entries);
      const std::size_t start = written_;
      if (is_object) parse_key();
      parse_value(start, depth);
    } while (take(','));
    if (!take(closing)) fail(std::string("a comma or ") + closing + " is expected");
    return kind;
  }

  void check_entries(std::size_t index, std::size_t entries) const {
    const std::string_view key = Json(document_, index).key();
    if (entries <= most_entries(key)) return;
    refuse_line(line_, (key.empty() ? "a list" : in_quotes(key)) +
                           " has more entries than the limit of " + grouped(most_entries(key)));
  }

  void parse_key() {
    if (peek() != '"') fail("a key in double quotes is expected");
    parse_string();
    if (!take(':')) fail("a colon is expected");
  }

  Kind parse_scalar(char first) {
    if (first == '"') {
      parse_string();
      return Kind::string;
    }
    if (first == '-' || is_digit(first)) {
      keep(number_length());
      return Kind::number;
    }
    if (rest_.starts_with("null")) {
      rest_.remove_prefix(4);
      return Kind::null;
    }
    if (!rest_.starts_with("true") && !rest_.starts_with("false")) fail("a value is expected");
    keep(first == 't' ? 4 : 5);
    return Kind::boolean;
  }

  void keep(std::size_t length) {
    for (std::size_t at = 0; at < length; ++at) texts_[written_ + at] = rest_[at];
    written_ += length;
    rest_.remove_prefix(length);
  }

  std::size_t number_length() const {
    std::size_t length = 0;
    const auto skip = [&](char one, char other) {
      const bool found = length < rest_.size() && (rest_[length] == one || rest_[length] == other);
      if (found) ++length;
      return found;
    };
    const auto skip_digits = [&] {
      const std::size_t before = length;
      while (length < rest_.size() && is_digit(rest_[length])) ++length;
      if (length == before) fail("a number lacks a digit");
    };
    skip('-', '-');
    if (!skip('0', '0')) skip_digits();
    if (skip('.', '.')) skip_digits();
    if (skip('e', 'E')) {
      skip('+', '-');
      skip_digits();
    }
    return length;
  }

  void parse_string() {
    rest_.remove_prefix(1);
    for (;;) {
      const char* next = rest_.data();
      const char* const end = next + rest_.size();
      char* copy = texts_ + written_;
      while (next != end && is_plain(*next)) *copy++ = *next++;
      written_ = copy - texts_;
      rest_.remove_prefix(next - rest_.data());
      if (next != end && *next == '"') return rest_.remove_prefix(1);
      std::string letter;
      append_character(letter, rest_.starts_with('\\') ? take_escape() : take_letter());
      written_ += letter.copy(texts_ + written_, letter.size());
    }
  }

  char32_t take_letter() {
    if (rest_.empty() || rest_.front() == '\n' || rest_.front() == '\r') {
      fail("a closing quote is expected");
    }
    const auto letter = take_character(rest_);
    if (!letter) fail("a text is not in UTF-8");
    if (*letter < ' ') fail("a tab or another control character in a text must be escaped");
    return *letter;
  }

  char32_t take_escape() {
    constexpr std::string_view escapes = "\"\\/bfnrt";
    constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
    if (const auto which = rest_.size() > 1 ? escapes.find(rest_[1]) : std::string_view::npos;
        which != std::string_view::npos) {
      rest_.remove_prefix(2);
      return meanings[which];
    }
    const char32_t high = take_code_unit();
    if (high < 0xD800 || high > 0xDFFF) return high;
    const char32_t low = high < 0xDC00 && rest_.starts_with("\\u") ? take_code_unit() : 0;
    if (low < 0xDC00 || low > 0xDFFF) fail("half of a surrogate pair stands alone");
    return 0x10000 + ((high - 0xD800) << 10U) + (low - 0xDC00);
  }

  /// Takes "\uHHHH".
  char32_t take_code_unit() {
    constexpr std::size_t length = 6;
    unsigned unit = 0;
    if (rest_.size() < length || rest_[1] != 'u' ||
        std::from_chars(rest_.data() + 2, rest_.data() + length, unit, 16).ptr !=
            rest_.data() + length) {
      fail("a backslash starts no known escape");
    }
    rest_.remove_prefix(length);
    return unit;
  }

  void refuse_repeated_key(std::size_t index) {
    // The keys of a small object mostly differ in their lengths, or in their first letters.
    std::uint64_t marks = 0;
    bool all_differ = true;
    for (auto child = index + 1; all_differ && child < nodes_.size(); child = nodes_[child].end) {
      const Node& node = nodes_[child];
      const unsigned first = node.key_length == 0 ? 0 : texts_[node.start];
      const std::uint64_t mark = std::uint64_t{1} << ((first + 7 * node.key_length) % 64);
      all_differ = (marks & mark) == 0;
      marks |= mark;
    }
    if (all_differ) return;
    keys_.clear();
    for (const Json member : Json(document_, index).children(Kind::object)) {
      keys_.emplace_back(member.key(), member.line());
    }
    std::sort(keys_.begin(), keys_.end());
    for (std::size_t at = 1; at < keys_.size(); ++at) {
      if (keys_[at].first != keys_[at - 1].first) continue;
      refuse_line(keys_[at].second, "the key " + in_quotes(keys_[at].first) + " is given twice");
    }
  }

  const JsonDocument& document_;
  std::vector<Node>& nodes_;
  char* texts_;
  std::size_t written_ = 0;
  std::string_view rest_;
  int line_ = 1;
  std::vector<std::pair<std::string_view, int>> keys_;  ///< Of one object, with their lines.
};

JsonDocument::JsonDocument(std::string_view text) {
  if (text.size() > limits::file_bytes) {
    throw InputError("the text is larger than the limit of " + megabytes(limits::file_bytes));
  }
  constexpr std::size_t usual_bytes_in_value = 8;
  nodes_.reserve(text.size() / usual_bytes_in_value);
  texts_.resize(text.size());  // No key or scalar is longer than its JSON.
  Parser(*this, text).parse();
}

}  // namespace stowage::io
