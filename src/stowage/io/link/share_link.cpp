#include "stowage/io/link/share_link.hpp"

#include <utility>

#include "stowage/io/link/packing.hpp"
#include "stowage/io/problem/problem_file.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/settings/version_1.hpp"

namespace stowage::io {
namespace {

/// "p" for problem, and the version of the link's format.
constexpr std::string_view prefix = "p2=";
constexpr std::string_view first_prefix = "p1=";

/// What follows "p" and a version in `fragment`.
std::string_view after_version(std::string_view fragment) {
  std::size_t end = 1;
  while (end < fragment.size() && is_digit(fragment[end])) ++end;
  return fragment.substr(end);
}

}  // namespace

std::string write_share_fragment(const Problem& problem, const Choices& choices) {
  return write_shared({.problem = problem, .choices = choices});
}

std::string write_shared(const Reading& shared) {
  std::string fragment = std::string(prefix) + pack(write_saved_file(shared));
  if (fragment.size() > longest_share_fragment) {
    throw InputError("This problem is too long for a link: it needs " +
                     grouped(std::ssize(fragment)) + " characters, and a link can hold " +
                     grouped(longest_share_fragment) +
                     ". Save the problem file and send that instead.");
  }
  return fragment;
}

bool is_share_fragment(std::string_view fragment) {
  if (!fragment.starts_with('p')) return false;
  const std::string_view rest = after_version(fragment);
  return rest.empty() || (rest.starts_with('=') && rest.size() + 1 < fragment.size());
}

Reading read_share_fragment(std::string_view fragment) {
  if (!is_share_fragment(fragment)) throw InputError("This link holds no problem.");
  const std::string_view rest = after_version(fragment);
  const bool is_first = fragment.starts_with(first_prefix);
  if (!rest.empty() && !is_first && !fragment.starts_with(prefix)) {
    throw InputError(
        "This link was made by a newer Stowage. Open it there, or ask for the problem file.");
  }
  // A link copied out of a sentence often takes its punctuation along.
  const std::string_view packed = rest.substr(rest.empty() ? 0 : 1);
  try {
    Reading reading =
        read_problem_file(unpack(packed.substr(0, packed.find_last_not_of(".,;:!?)>") + 1)));
    if (is_first) reading.choices = replaying_version_1(std::move(reading.choices));
    return reading;
  } catch (const InputError& error) {
    throw InputError(std::string("This link cannot be opened: ") + error.what() +
                     ". Copy the whole link again, or ask for the problem file.");
  }
}

}  // namespace stowage::io
