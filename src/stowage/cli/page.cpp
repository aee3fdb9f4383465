#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <sstream>
#include <string>
#include <vector>

#include "commands.hpp"
#include "files.hpp"
#include "stowage/model/input_error.hpp"
#include "terminal.hpp"

#ifdef __APPLE__
#include <mach-o/dyld.h>
extern char** environ;
#endif

namespace stowage::cli {
namespace {

namespace fs = std::filesystem;

#ifdef __APPLE__
constexpr auto system_opener = "open";

fs::path own_path() {
  std::array<char, 4096> path{};
  auto size = static_cast<std::uint32_t>(path.size());
  _NSGetExecutablePath(path.data(), &size);
  return fs::canonical(path.data());
}
#else
constexpr auto system_opener = "xdg-open";

fs::path own_path() { return fs::canonical("/proc/self/exe"); }
#endif

/// Relative to the command, so that an installed folder can be moved.
std::string find_page() {
  const fs::path folder = own_path().parent_path();
  const fs::path installed = (folder / STOWAGE_PAGE_FROM_COMMAND).lexically_normal();
  for (const fs::path& page : {installed, folder.parent_path() / "web/index.html"}) {
    if (fs::is_regular_file(page)) return page.string();
  }
  throw InputError("the page is not installed at " + installed.string() +
                   "; build it with scripts/run");
}

/// Splits a command at spaces outside quotes. No shell sees it, so a path needs no escaping.
std::vector<std::string> split_command(std::string_view command) {
  std::vector<std::string> words(1);
  char quote = 0;
  for (const char letter : command) {
    if (letter == quote) {
      quote = 0;
    } else if (quote == 0 && (letter == '"' || letter == '\'')) {
      quote = letter;
    } else if (quote == 0 && letter == ' ') {
      words.emplace_back();
    } else {
      words.back() += letter;
    }
  }
  std::erase(words, "");
  return words;
}

/// The command with the page in the place of "%s", or else at its end.
std::vector<std::string> command_for(const std::string& browser, const std::string& page) {
  if (access(browser.c_str(), X_OK) == 0) return {browser, page};
  std::vector<std::string> words = split_command(browser);
  for (std::string& word : words) {
    if (const std::size_t at = word.find("%s"); at != std::string::npos) word.replace(at, 2, page);
  }
  if (!words.empty() && browser.find("%s") == std::string::npos) words.push_back(page);
  return words;
}

bool succeeds(std::vector<std::string> command) {
  if (command.empty()) return false;
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  pid_t child = 0;
  int status = 0;
  return posix_spawnp(&child, words[0], nullptr, nullptr, words.data(), environ) == 0 &&
         waitpid(child, &status, 0) == child && status == 0;
}

/// By convention BROWSER lists commands, separated by colons, to try in turn.
bool open_in_browser(const std::string& page) {
  const char* chosen = std::getenv("BROWSER");
  std::istringstream browsers(chosen != nullptr && *chosen != '\0' ? chosen : system_opener);
  for (std::string browser; std::getline(browsers, browser, ':');) {
    if (succeeds(command_for(browser, page))) return true;
  }
  return false;
}

}  // namespace

Exit run_page(const Arguments& arguments) {
  const std::string page = find_page();
  for (const std::string& path : arguments.outputs) {
    write_file(fs::is_directory(path) ? path + "/index.html" : path, read_file(page));
  }
  if (arguments.outputs.empty()) {
    print(page + "\n");
    if (!open_in_browser(page)) tell("no browser could be started; open that file in one");
  }
  return Exit::success;
}

}  // namespace stowage::cli
