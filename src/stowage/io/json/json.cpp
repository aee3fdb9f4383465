#include "stowage/io/json/json.hpp"

#include <algorithm>
#include <array>

#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

std::string subject(Json value) { return value.key().empty() ? "this" : in_quotes(value.key()); }

std::string name_of(Json::Kind kind) {
  constexpr auto names = std::to_array<const char*>(
      {"null", "true or false", "a number", "a text in quotes", "a list", "an object"});
  return names.at(static_cast<std::size_t>(kind));
}

bool is_long_number(std::string_view text) {
  constexpr int digits_in_a_double = 15;
  return std::count_if(text.begin(), text.end(), is_digit) > digits_in_a_double &&
         read_decimal(text).ok();
}

}  // namespace

Json::Kind Json::kind() const { return static_cast<Kind>(document_->nodes_[index_].kind); }

int Json::line() const { return static_cast<int>(document_->nodes_[index_].line); }

std::string_view Json::key() const {
  const auto& node = document_->nodes_[index_];
  return std::string_view(document_->texts_).substr(node.start, node.key_length);
}

std::string_view Json::scalar() const {
  const auto& nodes = document_->nodes_;
  std::string_view texts = document_->texts_;
  if (index_ + 1 < nodes.size()) texts = texts.substr(0, nodes[index_ + 1].start);
  return texts.substr(nodes[index_].start + nodes[index_].key_length);
}

std::string Json::string() const {
  expect(Kind::string);
  return std::string(scalar());
}

Decimal Json::number() const {
  if (!is_long_number(scalar())) expect(Kind::number);
  const DecimalReading reading = read_decimal(scalar());
  if (!reading.ok()) refuse(subject(*this) + " is too large: " + in_quotes(scalar()));
  return reading.number;
}

std::int64_t Json::whole() const {
  const Decimal exact = number();
  if (!exact.is_whole()) refuse(subject(*this) + " must be a whole number, not " + exact.text());
  return static_cast<std::int64_t>(exact.millionths() / Decimal::millionths_in_one);
}

std::vector<Json> Json::list() const {
  expect(Kind::list);
  return children();
}

std::vector<Json> Json::members() const {
  expect(Kind::object);
  return children();
}

std::optional<Json> Json::find(std::string_view key) const {
  expect(Kind::object);
  const auto& nodes = document_->nodes_;
  for (auto child = index_ + 1; child < nodes[index_].end; child = nodes[child].end) {
    if (const Json member(*document_, child); member.key() == key) return member;
  }
  return std::nullopt;
}

Json Json::at(std::string_view key) const {
  const auto member = find(key);
  if (!member) refuse(in_quotes(key) + " is missing");
  return *member;
}

void Json::allow(std::initializer_list<std::string_view> keys) const {
  for (const Json member : members()) {
    if (std::find(keys.begin(), keys.end(), member.key()) != keys.end()) continue;
    member.refuse("unknown key " + in_quotes(member.key()) + "; the keys here are " +
                  join(keys, ", "));
  }
}

void Json::refuse(const std::string& cause) const { refuse_line(line(), cause); }

void Json::expect(Kind wanted) const {
  if (kind() == wanted) return;
  const std::string found = kind() == Kind::string ? "the text " + in_quotes(scalar())
                            : scalar().empty()     ? name_of(kind())
                                                   : std::string(scalar().substr(0, 40));
  refuse(subject(*this) + " must be " + name_of(wanted) + ", not " + found);
}

std::vector<Json> Json::children() const {
  const auto& nodes = document_->nodes_;
  std::vector<Json> found;
  for (auto child = index_ + 1; child < nodes[index_].end; child = nodes[child].end) {
    found.push_back({*document_, child});
  }
  return found;
}

std::string json_string(std::string_view text) {
  constexpr std::string_view escaped = "\"\\\n\r\t";
  constexpr std::string_view escapes = "\"\\nrt";
  constexpr std::string_view hex = "0123456789abcdef";
  std::string written = "\"";
  for (const char letter : well_formed(text)) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte >= ' ' && letter != '"' && letter != '\\') {
      written += letter;
    } else if (const auto which = escaped.find(letter); which != std::string_view::npos) {
      written += {'\\', escapes[which]};
    } else {
      written += {'\\', 'u', '0', '0', hex[byte / 16], hex[byte % 16]};
    }
  }
  return written + '"';
}

}  // namespace stowage::io
