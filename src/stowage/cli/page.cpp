#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <filesystem>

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
  const fs::path prefix = own_path().parent_path().parent_path();
  const fs::path installed = prefix / "share/stowage/index.html";
  for (const fs::path& page : {installed, prefix / "web/index.html"}) {
    if (fs::is_regular_file(page)) return page.string();
  }
  throw InputError("the page is not installed at " + installed.string() +
                   "; build it with scripts/run");
}

bool open_in_browser(std::string page) {
  const char* chosen = std::getenv("BROWSER");
  std::string opener = chosen != nullptr && *chosen != '\0' ? chosen : system_opener;
  const std::array<char*, 3> words{opener.data(), page.data(), nullptr};
  pid_t child = 0;
  int status = 0;
  return posix_spawnp(&child, words[0], nullptr, nullptr, words.data(), environ) == 0 &&
         waitpid(child, &status, 0) == child && status == 0;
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
