#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace stowage {

/// Input that cannot be used. The message names the place and the cause, in the user's words.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A user's text as a message shows it: in quotes, on one line, and cut short if it is long.
std::string in_quotes(std::string_view text);

}  // namespace stowage
