#include <exception>
#include <new>

#include "arguments.hpp"
#include "terminal.hpp"

int main(int count, char** words) {
  using namespace stowage::cli;
  try {
    const std::optional<Arguments> arguments = parse_arguments(count, words);
    if (!arguments) return static_cast<int>(Exit::success);
    for (const std::string& warning : arguments->warnings) tell(warning);
    return static_cast<int>(arguments->command(*arguments));
  } catch (const std::bad_alloc&) {
    tell("there is not enough memory");
  } catch (const std::exception& error) {
    tell(error.what());
  }
  return static_cast<int>(Exit::bad_input);
}
