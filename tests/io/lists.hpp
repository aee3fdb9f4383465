#pragma once

#include <doctest/doctest.h>

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "stowage/io/problem/problem_file.hpp"
#include "stowage/io/read.hpp"
#include "stowage/model/input_error.hpp"
#include "support/problems.hpp"

namespace stowage::testing {

/// Reading options as the command's flags give them.
using Flags = std::initializer_list<std::pair<std::string_view, std::string_view>>;

/// Reads a table with a capacity of 1000 and `flags`.
inline io::Reading read_table(std::string_view bytes, Flags flags = {}) {
  io::ReadOptions options{.capacities = {{.amount = Decimal(1000)}}};
  for (const auto& [key, text] : flags) io::set_option(options, key, text);
  return io::read(bytes, options);
}

/// The message with which `action` refuses its input; empty if it does not.
template <typename Action>
std::string refusal_of(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

inline std::string table_refusal(std::string_view bytes, Flags flags = {}) {
  return refusal_of([&] { read_table(bytes, flags); });
}

inline std::string file_refusal(std::string_view bytes) {
  return refusal_of([&] { io::read(bytes); });
}

/// Compares equal to any text that holds `part`.
struct Mentions {
  std::string part;

  friend bool operator==(const std::string& text, const Mentions& wanted) {
    return text.find(wanted.part) != std::string::npos;
  }
};

inline std::string notices_of(const io::Reading& reading) {
  std::string all;
  for (const std::string& notice : reading.notices) all += notice + "\n";
  return all;
}

/// Each unit's name, sizes and value: "Salmon 120.5 900; Tiles 1250 1200.75".
inline std::string cargo_of(const io::Reading& reading) {
  std::string all;
  for (const Unit& unit : reading.problem.units) {
    all += (all.empty() ? "" : "; ") + unit.name;
    for (const Decimal size : unit.size) all += " " + size.text();
    all += " " + unit.value.text();
  }
  return all;
}

/// The list that every way of saving must give.
inline const std::string clean_cargo =
    "Salmon 120.5 900; Tiles 1250 1200.75; Thé vert 0.3 45; Соль 25 4";

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  for (; times > 0; --times) all += text;
  return all;
}

}  // namespace stowage::testing

template <>
struct doctest::StringMaker<stowage::testing::Mentions> {
  static String convert(const stowage::testing::Mentions& wanted) {
    return ("…" + wanted.part + "…").c_str();
  }
};

template <>
struct doctest::StringMaker<std::string> {
  static String convert(const std::string& text) { return text.c_str(); }
};

template <>
struct doctest::StringMaker<stowage::Problem> {
  static String convert(const stowage::Problem& problem) {
    return stowage::io::write_problem_file(problem).c_str();
  }
};
