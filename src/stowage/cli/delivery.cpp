#include "delivery.hpp"

#include <csignal>
#include <exception>

#include "terminal.hpp"

namespace stowage::cli {

void outlive_readers() { std::signal(SIGPIPE, SIG_IGN); }

void deliver(const std::function<void()>& write_files, const std::function<void()>& print_answer) {
  try {
    write_files();
  } catch (const std::exception&) {
    // A reader that has gone must not hide the first error.
    try {
      print_answer();
    } catch (const std::exception& error) {
      tell(error.what());
    }
    throw;
  }
  std::signal(SIGPIPE, SIG_DFL);
  print_answer();
}

}  // namespace stowage::cli
