#include "replace_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <tuple>

namespace stowage::cli {
namespace {

constexpr mode_t anyone_may_write = 0666;

[[noreturn]] void throw_error(int code) { throw std::system_error(code, std::generic_category()); }

/// Writes all the bytes and closes the file. Returns the first error, or 0.
int write_and_close(int file, std::string_view bytes, bool to_disk) {
  int error = 0;
  while (error == 0 && !bytes.empty()) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno != EINTR) {
      error = errno;
    }
  }
  // Some file systems report a full disk only at these two calls.
  if (error == 0 && to_disk && fsync(file) != 0 && errno != EINVAL) error = errno;
  if (close(file) != 0 && error == 0) error = errno;
  return error;
}

void write_in_place(const std::string& path, std::string_view bytes) {
  const int file = open(path.c_str(), O_WRONLY | O_TRUNC);
  if (file < 0) throw_error(errno);
  if (const int error = write_and_close(file, bytes, false)) throw_error(error);
}

/// The file that a symbolic link names, even one that does not exist yet.
std::filesystem::path link_target(std::filesystem::path path) {
  constexpr int longest_chain = 40;
  for (int link = 0; std::filesystem::is_symlink(path); ++link) {
    if (link == longest_chain) throw_error(ELOOP);
    path = path.parent_path() / std::filesystem::read_symlink(path);
  }
  return path;
}

mode_t mode_of_new_files() {
  const mode_t mask = umask(0);
  umask(mask);
  return anyone_may_write & ~mask;
}

/// While it lives, signals that would end the program wait, so no temporary file is left behind.
class HeldSignals {
 public:
  HeldSignals() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  HeldSignals(const HeldSignals&) = delete;
  ~HeldSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

}  // namespace

void replace_file(const std::string& path, std::string_view bytes) {
  // A limit on the size of files is then an error like any other.
  std::signal(SIGXFSZ, SIG_IGN);
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) return write_in_place(path, bytes);
  if (exists && access(path.c_str(), W_OK) != 0) throw_error(errno);

  const HeldSignals held;
  const std::filesystem::path target = link_target(path);
  std::string temporary = (target.parent_path() / ".stowage-XXXXXX").string();
  const int file = mkstemp(temporary.data());
  // The user may write this file, but may not make another in its folder.
  if (file < 0 && exists && errno == EACCES) return write_in_place(path, bytes);
  if (file < 0) throw_error(errno);

  // Not every user and file system can keep these, and the content matters more.
  if (exists) std::ignore = fchown(file, old.st_uid, old.st_gid);
  fchmod(file, exists ? old.st_mode & ~S_IFMT : mode_of_new_files());
  int error = write_and_close(file, bytes, true);
  if (error == 0 && std::rename(temporary.c_str(), target.c_str()) != 0) error = errno;
  if (error == 0) return;
  unlink(temporary.c_str());
  throw_error(error);
}

}  // namespace stowage::cli
