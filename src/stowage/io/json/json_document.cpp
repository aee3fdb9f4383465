#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>

#include "stowage/io/json/json.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"

namespace stowage::io {
namespace {

/// Room for the most units with the most dimensions.
constexpr std::size_t most_values = std::size_t{limits::units} * (limits::dimensions + 16);

/// Where the parser has got to. It looks one character past a number, so a line break counts only
/// once the character after it is read.
struct Position {
  int line = 1;
  char last = '\0';
};

/// The parser's events carry no position, so the iterator that feeds it keeps one.
struct CountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  const char* next;
  Position* position;

  char operator*() const { return *next; }
  bool operator==(const CountingIterator& other) const { return next == other.next; }
  CountingIterator& operator++() {
    if (position->last == '\n' || (position->last == '\r' && *next != '\n')) ++position->line;
    position->last = *next++;
    return *this;
  }
};

/// The cause in the parser's message, without its code, its position and its quotation.
std::string cause_in(std::string_view message) {
  if (const auto dash = message.find(" - "); dash != std::string_view::npos) {
    message.remove_prefix(dash + 3);
    return std::string(message.substr(0, message.find("; last read")));
  }
  return "a number is too large";
}

/// The last characters that the parser read, after any line break, which it spells "<U+000A>".
std::string end_of(std::string_view token) {
  token.remove_prefix(token.size() - std::min<std::size_t>(token.size(), 30));
  return well_formed(trim(token.substr(token.rfind('>') + 1)));
}

}  // namespace

/// Takes the parser's events.
class JsonDocument::Builder {
 public:
  using Kind = Json::Kind;

  Builder(JsonDocument& document, const Position& position)
      : document_(document), position_(position) {}

  bool null() { return add(Kind::null, ""); }
  bool boolean(bool value) { return add(Kind::boolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return add(Kind::number, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return add(Kind::number, std::to_string(value)); }
  bool number_float(double /*nearest*/, const std::string& text) { return add(Kind::number, text); }
  bool string(const std::string& text) { return add(Kind::string, text); }
  static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*length*/) { return open(Kind::object); }
  bool start_array(std::size_t /*length*/) { return open(Kind::list); }
  bool end_array() { return close(); }

  bool key(const std::string& text) {
    key_ = text;
    return true;
  }

  bool end_object() {
    const Json object(document_, open_.back().node);
    close();
    refuse_repeated_key(object.members());
    return true;
  }

  bool parse_error(std::size_t /*offset*/, const std::string& token, const std::exception& error) {
    const std::string near = end_of(token);
    refuse_line(position_.line, "this is not valid JSON: " + cause_in(error.what()) +
                                    (near.empty() ? "" : ", at " + in_quotes(near)));
  }

 private:
  struct Container {
    std::uint32_t node = 0;
    int entries = 0;
  };

  bool add(Kind kind, std::string_view scalar) {
    auto& nodes = document_.nodes_;
    if (!open_.empty()) count_entry(open_.back());
    if (nodes.size() == most_values) {
      refuse_line(position_.line, "the limit of " + counted(most_values, "value") + " is passed");
    }
    nodes.push_back({.start = static_cast<std::uint32_t>(document_.texts_.size()),
                     .key_length = static_cast<std::uint32_t>(key_.size()),
                     .end = static_cast<std::uint32_t>(nodes.size() + 1),
                     .line = static_cast<std::uint32_t>(position_.line),
                     .kind = static_cast<std::uint32_t>(kind)});
    document_.texts_.append(key_).append(scalar);
    key_.clear();
    return true;
  }

  void count_entry(Container& container) const {
    if (++container.entries <= limits::units) return;
    const std::string_view key = Json(document_, container.node).key();
    // One unit may be spread over several warehouses.
    if (key == "placements") return;
    refuse_line(position_.line, (key.empty() ? "a list" : in_quotes(key)) +
                                    " has more entries than the limit of " +
                                    grouped(limits::units));
  }

  bool open(Kind kind) {
    if (open_.size() == limits::json_depth) {
      refuse_line(position_.line,
                  "the JSON is nested deeper than the limit of " + grouped(limits::json_depth));
    }
    add(kind, "");
    open_.push_back({.node = static_cast<std::uint32_t>(document_.nodes_.size() - 1)});
    return true;
  }

  bool close() {
    document_.nodes_[open_.back().node].end = document_.nodes_.size();
    open_.pop_back();
    return true;
  }

  static void refuse_repeated_key(const std::vector<Json>& members) {
    std::vector<std::pair<std::string_view, int>> keys;
    keys.reserve(members.size());
    for (const Json member : members) keys.emplace_back(member.key(), member.line());
    std::sort(keys.begin(), keys.end());
    for (std::size_t at = 1; at < keys.size(); ++at) {
      if (keys[at].first != keys[at - 1].first) continue;
      refuse_line(keys[at].second, "the key " + in_quotes(keys[at].first) + " is given twice");
    }
  }

  JsonDocument& document_;
  const Position& position_;
  std::vector<Container> open_;
  std::string key_;
};

JsonDocument::JsonDocument(std::string_view text) {
  if (text.size() > limits::file_bytes) {
    throw InputError("the text is larger than the limit of " + megabytes(limits::file_bytes));
  }
  Position position;
  Builder builder(*this, position);
  // The public `sax_parse` would also link the readers of five binary formats into the page.
  using Input = nlohmann::detail::iterator_input_adapter<CountingIterator>;
  nlohmann::detail::parser<nlohmann::json, Input>(
      Input({text.data(), &position}, {text.data() + text.size(), &position}))
      .sax_parse(&builder);
}

}  // namespace stowage::io
